package dev.simkit.atm.internal.traffic;

import dev.simkit.api.RandomStream;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.state.DoubleArray;
import dev.simkit.api.state.LongArray;

/**
 * A self-similar series of positive values with mean 1, in constant memory: a multiplicative
 * cascade, in which each block of 2, 4, 8, ... values is split at random between its halves.
 *
 * <p>The splits are scaled so that the mean of an aligned block of m values has variance
 * v·m^(2H-2), which is what defines the Hurst parameter H.
 */
final class SelfSimilarSeries {
  private static final int LEVELS = 30;
  private static final double VARIANCE = 0.5;

  /** By level, the most that a half's mean can differ from its block's, as a share; below 1. */
  @ReadOnly private final double[] spreads = new double[LEVELS];

  /** By level, the mean of the current block of 2^level values. */
  private final DoubleArray means = new DoubleArray(LEVELS + 1);

  private final LongArray position = new LongArray(1);

  SelfSimilarSeries(double hurst) {
    for (int level = 0; level < LEVELS; level++) {
      double splitVariance = meanSquare(level, hurst) / meanSquare(level + 1, hurst) - 1;
      spreads[level] = Math.sqrt(3 * splitVariance);
    }
    means.set(LEVELS, 1);
  }

  private static double meanSquare(int level, double hurst) {
    return 1 + VARIANCE * StrictMath.pow(2, level * (2 * hurst - 2));
  }

  double next(RandomStream random) {
    int level = Math.min(LEVELS, Long.numberOfTrailingZeros(position.get(0)));
    position.add(0, 1);
    if (level < LEVELS) {
      // A second half begins. Its mean is such that the two halves average to their block's.
      means.set(level, 2 * means.get(level + 1) - means.get(level));
    }
    while (--level >= 0) {
      means.set(level, means.get(level + 1) * (1 + spreads[level] * random.uniform(-1, 1)));
    }
    return means.get(0);
  }
}
