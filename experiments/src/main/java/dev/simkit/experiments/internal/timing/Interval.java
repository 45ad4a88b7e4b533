package dev.simkit.experiments.internal.timing;

import dev.simkit.experiments.internal.output.Estimate;
import dev.simkit.experiments.internal.output.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The median of some measurements, within their range or within its confidence interval. */
public record Interval(double median, double low, double high) {
  /** Returns the median of one or more values, with the least and the greatest. */
  public static Interval range(double... values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int last = sorted.length - 1;
    return new Interval((sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[0], sorted[last]);
  }

  /**
   * Returns the median of positive values, with its 95% confidence interval. A single value has
   * none.
   *
   * <p>Runs in one JVM share its compiled code, so they are not independent, and an interval over
   * all of them would be too narrow. Each fork therefore counts as one sample, the logarithm of its
   * median, and the interval is Student's t over those. With a single fork, each value is a sample.
   */
  static Interval confidence(List<double[]> byFork) {
    double[] all = byFork.stream().flatMapToDouble(DoubleStream::of).toArray();
    DoubleStream samples =
        byFork.size() == 1
            ? DoubleStream.of(all)
            : byFork.stream().mapToDouble(fork -> range(fork).median);
    Estimate logarithm = Estimate.of(samples.map(Math::log));
    double median = range(all).median;
    if (!(logarithm.standardDeviation() > 0)) {
      return new Interval(median, median, median);
    }
    return new Interval(
        median,
        Math.min(median, Math.exp(logarithm.mean() - logarithm.halfWidth())),
        Math.max(median, Math.exp(logarithm.mean() + logarithm.halfWidth())));
  }

  /** Returns the distance from low to high, as a share of the median. */
  public double relativeWidth() {
    return (high - low) / median;
  }

  public Interval dividedBy(double divisor) {
    return new Interval(median / divisor, low / divisor, high / divisor);
  }

  /** Returns words such as "2.50 (2.41-2.77)". */
  public String describe() {
    String bounds = " (" + Text.threeDigits(low) + "-" + Text.threeDigits(high) + ")";
    return Text.threeDigits(median) + (low == high ? "" : bounds);
  }
}
