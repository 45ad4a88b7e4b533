package dev.simkit.benchmarks.internal.compare;

import java.util.Arrays;

/** The median of some measurements, with the least and the greatest. */
public record Spread(double median, double least, double greatest) {
  /** Sums up one or more values. */
  public static Spread of(double... values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int last = sorted.length - 1;
    return new Spread((sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[0], sorted[last]);
  }

  /** Returns the distance from least to greatest, as a share of the median. */
  public double relativeRange() {
    return (greatest - least) / median;
  }

  /** Returns the same in units of a positive divisor. */
  public Spread dividedBy(double divisor) {
    return new Spread(median / divisor, least / divisor, greatest / divisor);
  }
}
