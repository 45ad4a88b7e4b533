package dev.simkit.api;

import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.distribution.ContinuousDistributions;
import dev.simkit.api.internal.distribution.DiscreteDistributions;
import dev.simkit.api.internal.distribution.FiniteDistributions;
import dev.simkit.api.internal.distribution.LinearTransform;
import dev.simkit.api.internal.distribution.TruncatedNormal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A probability distribution, as an immutable value: LPs may share one, keep it as state and send
 * it as a payload. For a delay, give the parameters in ticks and draw with {@link #ticks}.
 *
 * <pre>{@code
 * Distribution repair = Distribution.lognormal(hours(2), minutes(30));
 * send(self(), repair.ticks(random()), REPAIRED);
 * }</pre>
 *
 * <p>Each gives the same bits on every JDK and CPU, and in every release. A factory throws a {@link
 * ModelException} that names a parameter which is impossible, NaN or infinite. For a distribution
 * of your own, implement {@link #sample} in a record, with {@link StrictMath}.
 */
public interface Distribution {
  /** Draws a value. Those of a discrete distribution are whole, so a cast loses nothing. */
  double sample(RandomStream random);

  /**
   * Draws a delay, for which any draw will do. It is rounded to whole ticks, and is 0 if the draw
   * is negative. One that would end past the largest time is {@link Long#MAX_VALUE}, which sends
   * and timers take for a delay that never ends. Adding to that would overflow, so use {@link
   * #plus}.
   */
  default long ticks(RandomStream random) {
    double draw = sample(random);
    if (Double.isNaN(draw)) {
      throw new ModelException("a distribution gave NaN for a delay");
    }
    return LpActions.delayOrNever(random, Math.max(0, Math.round(draw)));
  }

  /** Returns this distribution moved by an amount, such as a channel's lookahead. */
  default Distribution plus(double amount) {
    return new LinearTransform(this, 1, amount);
  }

  /** Returns this distribution stretched by a positive factor, such as the ticks in a slot. */
  default Distribution times(double factor) {
    return new LinearTransform(this, factor, 0);
  }

  /** Returns one that always gives this value, and uses no random number. */
  static Distribution constant(double value) {
    return new FiniteDistributions.Constant(value);
  }

  /** Returns the uniform distribution between two limits. */
  static Distribution uniform(double low, double high) {
    return new ContinuousDistributions.Uniform(low, high);
  }

  /** Returns the triangular distribution between two limits, whose peak is at the mode. */
  static Distribution triangular(double low, double mode, double high) {
    return new ContinuousDistributions.Triangular(low, mode, high);
  }

  /** Returns the exponential distribution. */
  static Distribution exponential(double mean) {
    return new ContinuousDistributions.Exponential(mean);
  }

  /** Returns the sum of some exponential stages, with the given overall mean. */
  static Distribution erlang(int stages, double mean) {
    return new ContinuousDistributions.Erlang(stages, mean);
  }

  /** Returns the gamma distribution, whose mean is shape times scale. */
  static Distribution gamma(double shape, double scale) {
    return new ContinuousDistributions.Gamma(shape, scale);
  }

  /** Returns the beta distribution from 0 to 1, whose mean is alpha / (alpha + beta). */
  static Distribution beta(double alpha, double beta) {
    return new ContinuousDistributions.Beta(alpha, beta);
  }

  /** Returns the normal distribution. */
  static Distribution normal(double mean, double standardDeviation) {
    return new ContinuousDistributions.Normal(mean, standardDeviation);
  }

  /**
   * Returns the part of a normal distribution between two limits, either of which may be infinite.
   * The mean and the deviation are those of the whole.
   */
  static Distribution truncatedNormal(
      double mean, double standardDeviation, double low, double high) {
    return new TruncatedNormal(mean, standardDeviation, low, high);
  }

  /** Returns the lognormal distribution whose values, not their logarithms, have these moments. */
  static Distribution lognormal(double mean, double standardDeviation) {
    return ContinuousDistributions.Lognormal.withMoments(mean, standardDeviation);
  }

  /** Returns the Weibull distribution, which is above x with chance exp(-(x / scale)^shape). */
  static Distribution weibull(double shape, double scale) {
    return new ContinuousDistributions.Weibull(shape, scale);
  }

  /** Returns the Pareto distribution, which is above x with chance (minimum / x)^shape. */
  static Distribution pareto(double shape, double minimum) {
    return new ContinuousDistributions.Pareto(shape, minimum);
  }

  /** Returns the number of trials up to and including the first success, so at least 1. */
  static Distribution geometric(double probability) {
    return new DiscreteDistributions.Geometric(probability);
  }

  /** Returns the Poisson distribution, for a mean of up to a billion. */
  static Distribution poisson(double mean) {
    return new DiscreteDistributions.Poisson(mean);
  }

  /** Returns the number of successes in some independent trials. */
  static Distribution binomial(int trials, double probability) {
    return new DiscreteDistributions.Binomial(trials, probability);
  }

  /** Returns a rank k from 1 to the count, with a chance in proportion to 1 / k^exponent. */
  static Distribution zipf(int count, double exponent) {
    return DiscreteDistributions.Zipf.of(count, exponent);
  }

  /** Returns an index, from 0, with a chance in proportion to its weight. */
  static Distribution weighted(double... weights) {
    return weighted(IntStream.range(0, weights.length).asDoubleStream().toArray(), weights);
  }

  /** Returns one of some values, with a chance in proportion to the weight at the same index. */
  static Distribution weighted(double[] values, double[] weights) {
    return FiniteDistributions.Weighted.of(values, weights);
  }

  /** Returns one of some observations, each as likely as any other. */
  static Distribution empirical(double... observations) {
    return new FiniteDistributions.Empirical(Arrays.stream(observations).boxed().toList());
  }
}
