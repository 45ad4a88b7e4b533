package dev.simkit.experiments.internal.output;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * A mean over independent samples.
 *
 * @param halfWidth of its 95% confidence interval, by Student's t; NaN with fewer than two values
 */
public record Estimate(long count, double mean, double standardDeviation, double halfWidth) {
  /** Leaves out values that are not finite. */
  public static Estimate of(DoubleStream values) {
    SummaryStatistics sample = new SummaryStatistics();
    values.filter(Double::isFinite).forEachOrdered(sample::addValue);
    long count = sample.getN();
    if (count < 2) {
      return new Estimate(count, sample.getMean(), Double.NaN, Double.NaN);
    }
    double t = new TDistribution(null, (double) (count - 1)).inverseCumulativeProbability(0.975);
    double deviation = sample.getStandardDeviation();
    return new Estimate(
        count, sample.getMean(), deviation, t * deviation / Math.sqrt((double) count));
  }
}
