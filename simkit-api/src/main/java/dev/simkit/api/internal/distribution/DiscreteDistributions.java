package dev.simkit.api.internal.distribution;

import static dev.simkit.api.internal.distribution.ParameterRules.atLeast;
import static dev.simkit.api.internal.distribution.ParameterRules.nonNegative;
import static dev.simkit.api.internal.distribution.ParameterRules.require;

import dev.simkit.api.Distribution;
import dev.simkit.api.RandomStream;

/**
 * The distributions of counts. None needs a table, or more time for larger parameters. The
 * constants of the rejection methods are those of their papers.
 */
public final class DiscreteDistributions {
  /** From this mean on, transformed rejection is valid. Below it, successes are counted. */
  private static final double LEAST_MEAN_FOR_REJECTION = 10;

  private DiscreteDistributions() {}

  public record Geometric(double probability) implements Distribution {
    public Geometric {
      require(
          probability > 0 && probability <= 1,
          "the probability of geometric",
          "above 0 and at most 1",
          probability);
    }

    @Override
    public double sample(RandomStream random) {
      return (double) random.geometric(probability);
    }
  }

  /**
   * By Hörmann, "The transformed rejection method for generating Poisson random variables" (1993).
   */
  public record Poisson(double mean) implements Distribution {
    public Poisson {
      // Beyond that, the logarithms that are compared lose too many digits.
      require(mean >= 0 && mean <= 1e9, "the mean of poisson", "from 0 to a billion", mean);
    }

    @Override
    public double sample(RandomStream random) {
      return mean < LEAST_MEAN_FOR_REJECTION ? byCounting(random) : byRejection(random);
    }

    private int byCounting(RandomStream random) {
      int arrivals = 0;
      for (double time = random.exponential(1); time < mean; time += random.exponential(1)) {
        arrivals++;
      }
      return arrivals;
    }

    private double byRejection(RandomStream random) {
      double b = 0.931 + 2.53 * Math.sqrt(mean);
      double a = -0.059 + 0.02483 * b;
      while (true) {
        double u = random.nextDouble() - 0.5;
        double v = 1 - random.nextDouble();
        double edge = 0.5 - Math.abs(u);
        double k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
        if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
          return k;
        }
        double height = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
        if (k >= 0 && StrictMath.log(height) <= k * StrictMath.log(mean) - mean - logFactorial(k)) {
          return k;
        }
      }
    }
  }

  /** By Hörmann, "The generation of binomial random variates" (1993). */
  public record Binomial(int trials, double probability) implements Distribution {
    public Binomial {
      atLeast("the trials of binomial", 0, trials);
      require(
          probability >= 0 && probability <= 1,
          "the probability of binomial",
          "from 0 to 1",
          probability);
    }

    @Override
    public double sample(RandomStream random) {
      double p = Math.min(probability, 1 - probability);
      if (p == 0) {
        return trials * probability;
      }
      double rarer =
          trials * p < LEAST_MEAN_FOR_REJECTION ? byCounting(random, p) : byRejection(random, p);
      return probability <= 0.5 ? rarer : trials - rarer;
    }

    /** Skips from one success to the next. */
    private int byCounting(RandomStream random, double p) {
      double rate = -StrictMath.log1p(-p);
      int successes = -1;
      for (double left = trials; left >= 0; successes++) {
        left -= 1 + Math.floor(random.exponential(1) / rate);
      }
      return successes;
    }

    private double byRejection(RandomStream random, double p) {
      double deviation = Math.sqrt(trials * p * (1 - p));
      double b = 1.15 + 2.53 * deviation;
      double a = -0.0873 + 0.0248 * b + 0.01 * p;
      while (true) {
        double u = random.nextDouble() - 0.5;
        double v = 1 - random.nextDouble();
        double edge = 0.5 - Math.abs(u);
        double k = Math.floor((2 * a / edge + b) * u + trials * p + 0.5);
        if (k < 0 || k > trials) {
          continue;
        }
        if (edge >= 0.07 && v <= 0.92 - 4.2 / b) {
          return k;
        }
        double height = v * (2.83 + 5.1 / b) * deviation / (a / (edge * edge) + b);
        if (StrictMath.log(height) <= logRatioToMode(k, p)) {
          return k;
        }
      }
    }

    private double logRatioToMode(double k, double p) {
      double mode = Math.floor((trials + 1.0) * p);
      return logFactorial(mode)
          - logFactorial(k)
          + (logFactorial(trials - mode) - logFactorial(trials - k))
          + (k - mode) * StrictMath.log(p / (1 - p));
    }
  }

  /**
   * By Hörmann and Derflinger, "Rejection-inversion to generate variates from monotone discrete
   * distributions" (1996). A uniform share of the area under 1 / x^exponent is turned into a rank,
   * which is kept if the share lies in a part of that rank's strip that is as large as its weight.
   *
   * @param leastArea where the strip of rank 1 starts, measured from x = 1
   * @param greatestArea where that of the last rank ends
   */
  public record Zipf(int count, double exponent, double leastArea, double greatestArea)
      implements Distribution {
    public static Zipf of(int count, double exponent) {
      atLeast("the count of zipf", 1, count);
      nonNegative("the exponent of zipf", exponent);
      return new Zipf(count, exponent, area(1.5, exponent) - 1, area(count + 0.5, exponent));
    }

    @Override
    public double sample(RandomStream random) {
      double power = 1 - exponent;
      while (true) {
        double area = random.uniform(leastArea, greatestArea);
        double x = StrictMath.exp(power == 0 ? area : StrictMath.log1p(power * area) / power);
        double rank = (double) Math.max(1, Math.min(count, Math.round(x)));
        // A rank's weight exceeds the area of the right half of its strip.
        if (rank == 1
            || x >= rank
            || area >= area(rank + 0.5, exponent) - StrictMath.pow(rank, -exponent)) {
          return rank;
        }
      }
    }

    private static double area(double x, double exponent) {
      double power = 1 - exponent;
      return power == 0 ? StrictMath.log(x) : StrictMath.expm1(power * StrictMath.log(x)) / power;
    }
  }

  /** By Stirling's series, which from 16 on is good to 14 decimals. */
  private static double logFactorial(double k) {
    if (k < 16) {
      double product = 1;
      for (int factor = 2; factor <= k; factor++) {
        product *= factor;
      }
      return StrictMath.log(product);
    }
    double halfLogOfTwoPi = 0.9189385332046728;
    double inverseSquare = 1 / (k * k);
    double series =
        1.0 / 12
            - inverseSquare * (1.0 / 360 - inverseSquare * (1.0 / 1260 - inverseSquare / 1680));
    return (k + 0.5) * StrictMath.log(k) - k + halfLogOfTwoPi + series / k;
  }
}
