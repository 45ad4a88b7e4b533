package dev.simkit.kernels.internal.partition;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** Partitions into ranges of consecutive ids, which is all one can do without a channel graph. */
final class Blocks {
  /** Weights are a sample, so equal blocks that are within this of balance are left alone. */
  private static final double TOLERANCE = 0.05;

  private static final int DEALT_PER_PART = 16;

  /** Shorter ranges would part too many neighbours. */
  private static final int MIN_DEALT_LPS = 64;

  private Blocks() {}

  /**
   * Returns the first that is balanced of equal blocks, smaller ones that are dealt out in turn,
   * and {@link #weighted} ones. Dealt blocks stay balanced if the load moves along the ids.
   */
  static int[] forLoad(long[] weights, int parts) {
    if (weights.length >= (long) MIN_DEALT_LPS * DEALT_PER_PART * parts
        && !isBalanced(partWeights(weights, equal(weights.length, parts), parts))) {
      int[] dealt =
          Arrays.stream(equal(weights.length, DEALT_PER_PART * parts))
              .map(block -> block % parts)
              .toArray();
      if (isBalanced(partWeights(weights, dealt, parts))) {
        return dealt;
      }
    }
    return weighted(weights, parts);
  }

  static int[] equal(int lps, int parts) {
    return IntStream.range(0, lps).map(lp -> (int) ((long) lp * parts / lps)).toArray();
  }

  /** Returns the blocks whose heaviest is as light as can be. */
  static int[] weighted(long[] weights, int parts) {
    int[] partOf = equal(weights.length, parts);
    long[] partWeights = partWeights(weights, partOf, parts);
    if (isBalanced(partWeights)) {
      return partOf;
    }
    long fits = Arrays.stream(partWeights).max().orElse(0);
    long tooSmall = Arrays.stream(weights).max().orElse(0) - 1;
    while (tooSmall + 1 < fits) {
      long limit = (tooSmall + fits) >>> 1;
      if (fill(weights, limit, partOf) <= parts) {
        fits = limit;
      } else {
        tooSmall = limit;
      }
    }
    fill(weights, fits, partOf);
    return partOf;
  }

  private static long[] partWeights(long[] weights, int[] partOf, int parts) {
    long[] partWeights = new long[parts];
    for (int lp = 0; lp < weights.length; lp++) {
      partWeights[partOf[lp]] += weights[lp];
    }
    return partWeights;
  }

  private static boolean isBalanced(long[] partWeights) {
    LongSummaryStatistics weights = Arrays.stream(partWeights).summaryStatistics();
    return (double) weights.getMax() <= weights.getAverage() * (1 + TOLERANCE);
  }

  /** Fills one block after another up to a limit, and returns how many that took. */
  private static int fill(long[] weights, long limit, int[] partOf) {
    int part = 0;
    long filled = 0;
    for (int lp = 0; lp < weights.length; lp++) {
      if (filled + weights[lp] > limit) {
        part++;
        filled = 0;
      }
      filled += weights[lp];
      partOf[lp] = part;
    }
    return part + 1;
  }
}
