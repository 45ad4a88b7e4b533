package dev.simkit.api;

import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.ObservationSummary.Buckets;
import dev.simkit.api.internal.Statistic;
import dev.simkit.api.internal.StatisticSink;

/**
 * The distribution of non-negative whole values observed after the warm-up period, from {@link
 * Lp#histogram}. It reports {@code NAME.count} and, unless that is 0, the exact {@code .mean},
 * {@code .min} and {@code .max}, and the percentiles {@code .p50}, {@code .p90}, {@code .p99} and
 * {@code .p999}. {@link Report#merged} has the same over all LPs. Memory grows with the logarithm
 * of the largest value.
 */
public final class Histogram extends Statistic {
  private static final int RECORDED = 0;
  private static final int SUM = 1;
  private static final int MIN = 2;
  private static final int MAX = 3;

  // Only its counts are used: its own minimum and maximum would not survive an undo.
  private final transient org.HdrHistogram.Histogram counts;
  private double sum;
  private long min = Long.MAX_VALUE;
  private long max = -1;

  Histogram(Lp owner, String name, int significantDigits) {
    super(owner, name);
    if (significantDigits < 1 || significantDigits > 5) {
      throw new ModelException("histogram '" + name + "' needs 1 to 5 significant digits");
    }
    counts = new org.HdrHistogram.Histogram(significantDigits);
  }

  /** Records an observation. */
  public void add(long value) {
    if (value < 0) {
      throw new ModelException("histogram '" + name + "' cannot hold the negative value " + value);
    }
    if (!LpActions.warmedUp(owner)) {
      return;
    }
    counts.recordValue(value);
    try {
      save(RECORDED, value);
    } catch (OutOfMemoryError e) {
      restore(RECORDED, value);
      throw e;
    }
    saveDouble(SUM, sum);
    sum += (double) value;
    if (value < min) {
      save(MIN, min);
      min = value;
    }
    if (value > max) {
      save(MAX, max);
      max = value;
    }
  }

  /** Returns the number of observations. */
  public long count() {
    return counts.getTotalCount();
  }

  /** Returns their mean, or NaN if there are none. */
  public double mean() {
    return sum / (double) count();
  }

  /** Returns the value that this percentage (0 to 100) of them do not exceed; 0 for none. */
  public long percentile(double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new ModelException(
          "the percentage of percentile must be from 0 to 100, but got " + percent);
    }
    return summary().percentile(percent);
  }

  private Buckets summary() {
    return new Buckets(counts, sum, min, max);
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
    switch (slot) {
      case RECORDED -> counts.recordValueWithCount(old, -1);
      case SUM -> sum = Double.longBitsToDouble(old);
      case MIN -> min = old;
      default -> max = old;
    }
  }

  @Override
  protected long[] exportTransient() {
    return Buckets.pairsOf(counts);
  }

  @Override
  protected void importTransient(long[] pairs) {
    counts.reset();
    Buckets.fill(counts, pairs);
  }
}
