package dev.simkit.api;

import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.SplitMix;

/**
 * An LP's own random numbers, derived from the run's seed and the LP's name, and rolled back with
 * it. Every sampler gives the same bits on every JDK and CPU. To keep that in samplers of your own,
 * use {@link StrictMath}: the results of {@link Math#log} and its kin may vary.
 */
public final class RandomStream extends SplitMix {
  RandomStream() {}

  /** Returns a uniform value from 0, inclusive, to 1, exclusive. */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Returns a uniform value from 0, inclusive, to a positive bound, exclusive. */
  public int nextInt(int bound) {
    return (int) nextLong(bound);
  }

  /** Returns 64 random bits. */
  public long nextLong() {
    return Hashing.scramble(advance());
  }

  /** Returns a uniform value from 0, inclusive, to a positive bound, exclusive. */
  public long nextLong(long bound) {
    require(bound > 0, "a bound must be positive", (double) bound);
    // Lemire's method on 63 bits: multiply, and redraw the few products that would add bias.
    while (true) {
      long bits = nextLong() >>> 1;
      long low = bits * bound;
      long fraction = low & Long.MAX_VALUE;
      if (fraction >= bound || fraction >= (Long.MAX_VALUE - bound + 1) % bound) {
        return Math.multiplyHigh(bits, bound) << 1 | low >>> 63;
      }
    }
  }

  /** Returns true with the given probability. */
  public boolean chance(double probability) {
    return nextDouble() < probability;
  }

  /** Returns a uniform value between two limits. */
  public double uniform(double low, double high) {
    return low + (high - low) * nextDouble();
  }

  /** Returns an exponential value with the given mean. */
  public double exponential(double mean) {
    require(mean >= 0, "a mean cannot be negative", mean);
    return mean * Ziggurat.exponential(this);
  }

  /** Returns an exponential delay, rounded to whole ticks; it may be 0. */
  public long exponentialTicks(long meanTicks) {
    return (long) (exponential((double) meanTicks) + 0.5);
  }

  /** Returns the sum of some exponential stages, with the given overall mean. */
  public double erlang(int stages, double mean) {
    require(stages > 0, "the number of stages must be positive", stages);
    double sum = 0;
    for (int i = 0; i < stages; i++) {
      sum += exponential(mean);
    }
    return sum / stages;
  }

  /** Returns a normal value, by Marsaglia's polar method. */
  public double normal(double mean, double standardDeviation) {
    while (true) {
      double x = uniform(-1, 1);
      double y = uniform(-1, 1);
      double square = x * x + y * y;
      if (square < 1 && square > 0) {
        return mean + standardDeviation * x * Math.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }

  /** Returns a Pareto value: at least the minimum, and above x with chance (minimum / x)^shape. */
  public double pareto(double shape, double minimum) {
    require(shape > 0, "a shape must be positive", shape);
    return minimum * StrictMath.exp(exponential(1) / shape);
  }

  /** Returns the number of trials up to and including the first success, so at least 1. */
  public long geometric(double probability) {
    require(probability > 0 && probability <= 1, "a probability must be in (0, 1]", probability);
    return (long) (1 + Math.floor(exponential(1) / -StrictMath.log1p(-probability)));
  }

  private static void require(boolean condition, String rule, double value) {
    if (!condition) {
      throw new ModelException(rule + ", but got " + value);
    }
  }
}
