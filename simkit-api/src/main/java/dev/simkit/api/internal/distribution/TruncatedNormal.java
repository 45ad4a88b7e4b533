package dev.simkit.api.internal.distribution;

import dev.simkit.api.Distribution;
import dev.simkit.api.ModelException;
import dev.simkit.api.RandomStream;

/**
 * A normal distribution between limits, after Robert, "Simulation of truncated normal variables"
 * (1995). It proposes normal, uniform or exponential values, whichever fit the limits, so that a
 * draw takes few tries however narrow they are or far out in a tail.
 */
public record TruncatedNormal(double mean, double standardDeviation, double low, double high)
    implements Distribution {
  /** About the root of 2 pi. Limits further apart, around the mean, hold half of all values. */
  private static final double WIDE = 2.5;

  /**
   * The furthest that the nearer limit may be, in deviations, for the arithmetic to stay finite.
   */
  private static final double FURTHEST = 1e150;

  public TruncatedNormal {
    ParameterRules.finite("the mean of truncatedNormal", mean);
    ParameterRules.positive("the standard deviation of truncatedNormal", standardDeviation);
    if (!(low < high)) {
      throw new ModelException(
          "the limits of truncatedNormal must differ, with the lower first, but got %s and %s"
              .formatted(low, high));
    }
    double distance = Math.max(low - mean, mean - high) / standardDeviation;
    ParameterRules.require(
        distance <= FURTHEST,
        "the deviations from the mean of truncatedNormal to its limits",
        "at most 1e150",
        distance);
  }

  @Override
  public double sample(RandomStream random) {
    double from = (low - mean) / standardDeviation;
    double to = (high - mean) / standardDeviation;
    double z =
        from >= 0
            ? inTail(random, from, to)
            : to <= 0 ? -inTail(random, -to, -from) : aroundMean(random, from, to);
    return Math.max(low, Math.min(high, mean + standardDeviation * z));
  }

  private static double aroundMean(RandomStream random, double from, double to) {
    if (to - from < WIDE) {
      return fromUniform(random, from, to, 0);
    }
    while (true) {
      double z = random.normal(0, 1);
      if (z >= from && z <= to) {
        return z;
      }
    }
  }

  private static double inTail(RandomStream random, double from, double to) {
    double rate = (from + Math.sqrt(from * from + 4)) / 2;
    if ((to - from) * rate < 1) {
      return fromUniform(random, from, to, from);
    }
    while (true) {
      double z = from + random.exponential(1) / rate;
      if (z <= to && random.exponential(2) >= (z - rate) * (z - rate)) {
        return z;
      }
    }
  }

  private static double fromUniform(RandomStream random, double from, double to, double peak) {
    while (true) {
      double z = random.uniform(from, to);
      if (random.exponential(2) >= (z - peak) * (z + peak)) {
        return z;
      }
    }
  }
}
