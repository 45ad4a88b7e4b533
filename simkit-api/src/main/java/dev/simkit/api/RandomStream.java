package dev.simkit.api;

import static dev.simkit.api.internal.distribution.ParameterRules.finite;
import static dev.simkit.api.internal.distribution.ParameterRules.nonNegative;
import static dev.simkit.api.internal.distribution.ParameterRules.positive;
import static dev.simkit.api.internal.distribution.ParameterRules.range;
import static dev.simkit.api.internal.distribution.ParameterRules.require;

import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.SplitMix;
import java.util.Collections;
import java.util.List;

/**
 * An LP's own random numbers, derived from the run's seed and the LP's name, and rolled back with
 * it. Every sampler gives the same bits on every JDK and CPU. To keep that in samplers of your own,
 * use {@link StrictMath}: the results of {@link Math#log} and its kin may vary.
 *
 * <p>A sampler throws a {@link ModelException} that names an impossible argument. {@link
 * Distribution} has more samplers, and a form in ticks for each.
 */
public final class RandomStream extends SplitMix {
  RandomStream() {}

  private RandomStream(long seed) {
    super(seed);
  }

  /**
   * Makes a stream for building a model, such as a random graph. It depends only on the seed and
   * the name, and differs from that of every LP. Events should draw from {@link Lp#random}.
   */
  public static RandomStream of(long seed, String name) {
    return new RandomStream(Hashing.extend(Hashing.extend(Hashing.scramble(seed), name), 0));
  }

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
    require(bound > 0, "the bound of nextInt or nextLong", "positive", (double) bound);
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

  /** Returns true with the given probability, from 0 to 1. */
  public boolean chance(double probability) {
    require(
        probability >= 0 && probability <= 1,
        "the probability of chance",
        "from 0 to 1",
        probability);
    return nextDouble() < probability;
  }

  /** Returns a uniform value between two limits. */
  public double uniform(double low, double high) {
    range("uniform", low, high);
    return low + (high - low) * nextDouble();
  }

  /** Returns an exponential value with the given mean. */
  public double exponential(double mean) {
    require(mean >= 0, "the mean of exponential or erlang", "0 or more", mean);
    return mean * Ziggurat.exponential(this);
  }

  /** Returns an exponential delay as {@link Distribution#ticks} does: it may be 0, or never end. */
  public long exponentialTicks(long meanTicks) {
    require(meanTicks >= 0, "the mean of exponentialTicks", "0 or more", (double) meanTicks);
    return LpActions.delayOrNever(this, (long) (exponential((double) meanTicks) + 0.5));
  }

  /** Returns the sum of some exponential stages, with the given overall mean. */
  public double erlang(int stages, double mean) {
    require(stages > 0, "the stages of erlang", "positive", stages);
    double sum = 0;
    for (int i = 0; i < stages; i++) {
      sum += exponential(mean);
    }
    return sum / stages;
  }

  /** Returns a normal value, by Marsaglia's polar method. */
  public double normal(double mean, double standardDeviation) {
    finite("the mean of normal", mean);
    nonNegative("the standard deviation of normal", standardDeviation);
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
    require(shape > 0, "the shape of pareto", "positive", shape);
    positive("the minimum of pareto", minimum);
    return minimum * StrictMath.exp(exponential(1) / shape);
  }

  /** Returns the number of trials up to and including the first success, so at least 1. */
  public long geometric(double probability) {
    require(
        probability > 0 && probability <= 1,
        "the probability of geometric",
        "in (0, 1]",
        probability);
    return (long) (1 + Math.floor(exponential(1) / -StrictMath.log1p(-probability)));
  }

  /** Puts a list's items in a random order, with every order as likely as any other. */
  public void shuffle(List<?> items) {
    for (int last = items.size() - 1; last > 0; last--) {
      Collections.swap(items, last, nextInt(last + 1));
    }
  }

  /** Puts numbers, such as the ids of LPs, in a random order, as {@link #shuffle(List)} would. */
  public void shuffle(int[] items) {
    for (int last = items.length - 1; last > 0; last--) {
      int other = nextInt(last + 1);
      int moved = items[last];
      items[last] = items[other];
      items[other] = moved;
    }
  }
}
