package dev.simkit.api;

import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.ObservationSummary.Moments;
import dev.simkit.api.internal.Statistic;
import dev.simkit.api.internal.StatisticSink;

/**
 * A summary of the observations made after the warm-up period, from {@link Lp#tally}. It reports
 * {@code NAME.count} and, unless that is 0, {@code .mean}, {@code .stdDev}, {@code .min} and {@code
 * .max}. {@link Report#merged} has the same over all LPs.
 */
public final class Tally extends Statistic {
  private static final int COUNT_AND_SUM = 0;
  private static final int SQUARES = 1;
  private static final int MIN = 2;
  private static final int MAX = 3;

  private long count;
  // Sums are taken about the first value, so that a large mean does not swamp a small variance.
  private double origin;
  private double sum;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  Tally(Lp owner, String name) {
    super(owner, name);
  }

  /**
   * Records an observation, unless the warm-up period is still on.
   *
   * @throws ModelException if it would record NaN, or a value beyond 1e130 on either side of 0
   */
  public void add(double value) {
    if (!LpActions.warmedUp(owner)) {
      return;
    }
    checkValue("Tally.add", value);
    saveDouble(COUNT_AND_SUM, sum);
    if (count++ == 0) {
      origin = value;
    }
    double offset = value - origin;
    sum += offset;
    saveDouble(SQUARES, squares);
    squares += offset * offset;
    if (value < min) {
      saveDouble(MIN, min);
      min = value;
    }
    if (value > max) {
      saveDouble(MAX, max);
      max = value;
    }
  }

  /** Returns the number of observations. */
  public long count() {
    return count;
  }

  /** Returns their mean, or NaN if there are none. */
  public double mean() {
    return count == 0 ? Double.NaN : origin + sum / count;
  }

  /** Returns their sample standard deviation, or 0 for fewer than two. */
  public double standardDeviation() {
    return summary().standardDeviation();
  }

  /** Returns the least, or NaN if there are none. */
  public double min() {
    return count == 0 ? Double.NaN : min;
  }

  /** Returns the greatest, or NaN if there are none. */
  public double max() {
    return count == 0 ? Double.NaN : max;
  }

  private Moments summary() {
    return new Moments(count, mean(), Math.max(0, squares - sum * sum / count), min, max);
  }

  @Override
  protected void report(Results out) {
    summary().report(name, out);
  }

  @Override
  protected void contribute(int lp, StatisticSink sink) {
    sink.summary(lp, name, summary());
  }

  @Override
  protected void restore(int slot, long old) {
    double value = Double.longBitsToDouble(old);
    switch (slot) {
      case COUNT_AND_SUM -> {
        count--;
        sum = value;
      }
      case SQUARES -> squares = value;
      case MIN -> min = value;
      default -> max = value;
    }
  }
}
