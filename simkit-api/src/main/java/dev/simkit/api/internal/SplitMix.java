package dev.simkit.api.internal;

import org.jspecify.annotations.Nullable;

/**
 * The generator behind an LP's random stream: SplitMix64 (Steele, Lea and Flood, 2014). Each stream
 * has its own increment, so streams do not overlap, and rolling one back restores a single word.
 */
public abstract class SplitMix {
  long state;
  long increment = 1;

  /** The LP whose own stream this is, if any. */
  @Nullable LpCore owner;

  protected SplitMix() {}

  protected SplitMix(long seed) {
    seed(seed);
  }

  /** Takes a step, and returns the word that {@link Hashing#scramble} turns into the draw. */
  protected final long advance() {
    state += increment;
    return state;
  }

  final void seed(long seed) {
    state = Hashing.scramble(seed);
    increment = Hashing.scramble(seed + Hashing.GOLDEN) | 1;
    // An increment with long runs of equal bits gives a weak stream.
    if (Long.bitCount(increment ^ (increment >>> 1)) < 24) {
      increment ^= 0xAAAAAAAAAAAAAAAAL;
    }
  }
}
