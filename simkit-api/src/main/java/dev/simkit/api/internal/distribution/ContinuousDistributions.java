package dev.simkit.api.internal.distribution;

import static dev.simkit.api.internal.distribution.ParameterRules.atLeast;
import static dev.simkit.api.internal.distribution.ParameterRules.finite;
import static dev.simkit.api.internal.distribution.ParameterRules.nonNegative;
import static dev.simkit.api.internal.distribution.ParameterRules.positive;
import static dev.simkit.api.internal.distribution.ParameterRules.range;
import static dev.simkit.api.internal.distribution.ParameterRules.require;

import dev.simkit.api.Distribution;
import dev.simkit.api.RandomStream;

/** The distributions of real values. */
public final class ContinuousDistributions {
  private ContinuousDistributions() {}

  public record Uniform(double low, double high) implements Distribution {
    public Uniform {
      range("uniform", low, high);
    }

    @Override
    public double sample(RandomStream random) {
      return random.uniform(low, high);
    }
  }

  /** By inversion. */
  public record Triangular(double low, double mode, double high) implements Distribution {
    public Triangular {
      range("triangular", low, high);
      require(low <= mode && mode <= high, "the mode of triangular", "within its limits", mode);
    }

    @Override
    public double sample(RandomStream random) {
      double width = high - low;
      double below = random.nextDouble() * width;
      return below < mode - low
          ? low + Math.sqrt(below) * Math.sqrt(mode - low)
          : Math.max(mode, high - Math.sqrt(width - below) * Math.sqrt(high - mode));
    }
  }

  public record Exponential(double mean) implements Distribution {
    public Exponential {
      nonNegative("the mean of exponential", mean);
    }

    @Override
    public double sample(RandomStream random) {
      return random.exponential(mean);
    }
  }

  public record Erlang(int stages, double mean) implements Distribution {
    public Erlang {
      atLeast("the stages of erlang", 1, stages);
      nonNegative("the mean of erlang", mean);
    }

    @Override
    public double sample(RandomStream random) {
      return random.erlang(stages, mean);
    }
  }

  /** By Marsaglia and Tsang, "A simple method for generating gamma variables" (2000). */
  public record Gamma(double shape, double scale) implements Distribution {
    public Gamma {
      positive("the shape of gamma", shape);
      positive("the scale of gamma", scale);
    }

    @Override
    public double sample(RandomStream random) {
      return scale * (shape < 1 ? StrictMath.exp(logarithm(random, shape)) : unit(random, shape));
    }

    /** Draws with a scale of 1 and a shape of 1 or more. */
    static double unit(RandomStream random, double shape) {
      double d = shape - 1.0 / 3;
      double c = 1 / Math.sqrt(9 * d);
      while (true) {
        double x = random.normal(0, 1);
        double root = 1 + c * x;
        if (root > 0) {
          double v = root * root * root;
          double u = random.nextDouble();
          double square = x * x;
          if (u < 1 - 0.0331 * square * square
              || StrictMath.log(u) < square / 2 + d * (1 - v + StrictMath.log(v))) {
            return d * v;
          }
        }
      }
    }

    /** Draws the logarithm of a value with a scale of 1, which a small shape cannot underflow. */
    static double logarithm(RandomStream random, double shape) {
      return StrictMath.log(unit(random, shape + 1)) - random.exponential(1) / shape;
    }
  }

  /** As the share that one gamma value has of the sum of two. */
  public record Beta(double alpha, double beta) implements Distribution {
    public Beta {
      positive("the alpha of beta", alpha);
      positive("the beta of beta", beta);
    }

    @Override
    public double sample(RandomStream random) {
      double odds =
          alpha < 1 || beta < 1
              ? StrictMath.exp(Gamma.logarithm(random, beta) - Gamma.logarithm(random, alpha))
              : Gamma.unit(random, beta) / Gamma.unit(random, alpha);
      if (Double.isNaN(odds)) {
        // Both logarithms have overflowed, so all the weight is at the two ends.
        return random.chance(alpha / (alpha + beta)) ? 1 : 0;
      }
      return 1 / (1 + odds);
    }
  }

  public record Normal(double mean, double standardDeviation) implements Distribution {
    public Normal {
      finite("the mean of normal", mean);
      nonNegative("the standard deviation of normal", standardDeviation);
    }

    @Override
    public double sample(RandomStream random) {
      return random.normal(mean, standardDeviation);
    }
  }

  /**
   * A lognormal distribution.
   *
   * @param sigma the standard deviation of the logarithm
   */
  public record Lognormal(double median, double sigma) implements Distribution {
    public static Lognormal withMoments(double mean, double standardDeviation) {
      String deviation = "the standard deviation of lognormal";
      positive("the mean of lognormal", mean);
      nonNegative(deviation, standardDeviation);
      double ratio = standardDeviation / mean;
      require(ratio <= 1e150, deviation, "at most 1e150 times the mean", standardDeviation);
      return new Lognormal(
          mean / Math.sqrt(1 + ratio * ratio), Math.sqrt(StrictMath.log1p(ratio * ratio)));
    }

    @Override
    public double sample(RandomStream random) {
      return median * StrictMath.exp(random.normal(0, sigma));
    }
  }

  /** As a power of an exponential value. */
  public record Weibull(double shape, double scale) implements Distribution {
    public Weibull {
      positive("the shape of weibull", shape);
      positive("the scale of weibull", scale);
    }

    @Override
    public double sample(RandomStream random) {
      return scale * StrictMath.pow(random.exponential(1), 1 / shape);
    }
  }

  public record Pareto(double shape, double minimum) implements Distribution {
    public Pareto {
      positive("the shape of pareto", shape);
      positive("the minimum of pareto", minimum);
    }

    @Override
    public double sample(RandomStream random) {
      return random.pareto(shape, minimum);
    }
  }
}
