package dev.simkit.api;

import static dev.simkit.api.Distribution.beta;
import static dev.simkit.api.Distribution.binomial;
import static dev.simkit.api.Distribution.constant;
import static dev.simkit.api.Distribution.empirical;
import static dev.simkit.api.Distribution.erlang;
import static dev.simkit.api.Distribution.exponential;
import static dev.simkit.api.Distribution.gamma;
import static dev.simkit.api.Distribution.geometric;
import static dev.simkit.api.Distribution.lognormal;
import static dev.simkit.api.Distribution.normal;
import static dev.simkit.api.Distribution.pareto;
import static dev.simkit.api.Distribution.poisson;
import static dev.simkit.api.Distribution.triangular;
import static dev.simkit.api.Distribution.truncatedNormal;
import static dev.simkit.api.Distribution.uniform;
import static dev.simkit.api.Distribution.weibull;
import static dev.simkit.api.Distribution.weighted;
import static dev.simkit.api.Distribution.zipf;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.simkit.api.internal.Hashing;
import dev.simkit.api.internal.object.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.distribution.ZipfDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Holds each sampler against the distribution function of Apache Commons Math. */
class DistributionTest {
  private static final int DRAWS = Boolean.getBoolean("simkit.slow") ? 1_000_000 : 40_000;

  /** With some sixty tests, one stream in 150 would fail a true sampler. The stream is fixed. */
  private static final double SIGNIFICANCE = 1e-4;

  /** One of each method of sampling. */
  private static final List<Distribution> ALL =
      List.of(
          constant(3),
          uniform(1, 2),
          triangular(1, 2, 5),
          exponential(3),
          erlang(3, 2),
          gamma(0.3, 2),
          gamma(4.5, 2),
          beta(0.5, 2),
          beta(2, 3),
          normal(5, 1),
          truncatedNormal(0, 1, -1, 1),
          truncatedNormal(0, 1, -1, 4),
          truncatedNormal(0, 1, 3, 3.1),
          truncatedNormal(9, 1, 0, 7),
          lognormal(5, 3),
          weibull(1.5, 2),
          pareto(1.5, 2),
          geometric(0.2),
          poisson(3),
          poisson(300),
          binomial(20, 0.8),
          binomial(2000, 0.3),
          zipf(1000, 1),
          zipf(1000, 0.8),
          weighted(1, 0, 3),
          empirical(2, 7, 7),
          beta(2, 2).times(3).plus(1));

  private final RandomStream random = RandomStream.of(1, "test");

  private double[] draw(Distribution distribution, int count) {
    return DoubleStream.generate(() -> distribution.sample(random)).limit(count).toArray();
  }

  private void mustFit(Distribution distribution, RealDistribution expected) {
    mustFitFunction(distribution, expected::cumulativeProbability);
  }

  private void mustFit(Distribution distribution, IntegerDistribution expected) {
    assertThat(draw(distribution, 100))
        .matches(all -> DoubleStream.of(all).allMatch(x -> x % 1 == 0));
    mustFitFunction(distribution, x -> expected.cumulativeProbability((int) x));
  }

  /** A chi-squared test. A sample of its own gives the edges of the bins, some far in each tail. */
  private void mustFitFunction(Distribution distribution, DoubleUnaryOperator cdf) {
    double[] pilot = draw(distribution, 2000);
    Arrays.sort(pilot);
    double[] edges =
        IntStream.range(2, pilot.length - 2)
            .filter(i -> i % 50 == 0 || i == 3 || i == 15 || i == 1985 || i == 1996)
            .mapToDouble(i -> pilot[i])
            .distinct()
            .filter(edge -> cdf.applyAsDouble(edge) < 1 - 5.0 / DRAWS)
            .toArray();
    long[] counts = new long[edges.length + 1];
    for (int i = 0; i < DRAWS; i++) {
      int place = Arrays.binarySearch(edges, distribution.sample(random));
      counts[place < 0 ? -place - 1 : place]++;
    }
    double[] shares = new double[counts.length];
    Arrays.setAll(
        shares,
        bin ->
            (bin == edges.length ? 1 : cdf.applyAsDouble(edges[bin]))
                - (bin == 0 ? 0 : cdf.applyAsDouble(edges[bin - 1])));
    assertThat(new ChiSquareTest().chiSquareTest(shares, counts))
        .as("%s", distribution)
        .isGreaterThan(SIGNIFICANCE);
  }

  @Test
  void theTestRefusesAParameterThatIsAFewPercentOff() {
    assertThatThrownBy(() -> mustFit(gamma(2.06, 1), new GammaDistribution(2, 1)))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> mustFit(poisson(30.3), new PoissonDistribution(30)))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void thoseThatTheStreamAlsoHasFit() {
    mustFit(uniform(-3, 5), new UniformRealDistribution(-3, 5));
    mustFit(exponential(7), new ExponentialDistribution(7));
    mustFit(erlang(3, 6), new GammaDistribution(3, 2));
    mustFit(normal(10, 3), new NormalDistribution(10, 3));
    mustFit(pareto(1.4, 2), new ParetoDistribution(2, 1.4));
    mustFit(geometric(0.2).plus(-1), new GeometricDistribution(0.2));
  }

  @Test
  void gammaAndBetaFitOnBothSidesOfAShapeOfOne() {
    for (double shape : new double[] {0.05, 0.7, 1, 2.5, 400}) {
      mustFit(gamma(shape, 3), new GammaDistribution(shape, 3));
      mustFit(beta(shape, 2), new BetaDistribution(shape, 2));
    }
    mustFit(beta(0.4, 0.6), new BetaDistribution(0.4, 0.6));
  }

  @Test
  void aBetaWhoseGammaValuesWouldUnderflowStillHasItsMean() {
    assertThat(DoubleStream.of(draw(beta(1e-5, 3e-5), 40_000)).average().orElseThrow())
        .isCloseTo(0.25, withinPercentage(4));
  }

  @Test
  void weibullAndTriangularFit() {
    mustFit(weibull(0.6, 5), new WeibullDistribution(0.6, 5));
    mustFit(weibull(3, 5), new WeibullDistribution(3, 5));
    for (double mode : new double[] {-1, 0.5, 4}) {
      mustFit(triangular(-1, mode, 4), new TriangularDistribution(-1, mode, 4));
    }
  }

  @Test
  void theLognormalHasTheMomentsThatItWasGiven() {
    LogNormalDistribution expected = new LogNormalDistribution(1.2, 0.8);

    mustFit(
        lognormal(expected.getNumericalMean(), Math.sqrt(expected.getNumericalVariance())),
        expected);
  }

  @Test
  void theTruncatedNormalFitsWhereverItsLimitsAre() {
    NormalDistribution whole = new NormalDistribution(10, 2);
    double[][] limits = {
      {9, 12}, {8, 30}, {10, POSITIVE_INFINITY}, {11, 14}, {18, 18.3}, {NEGATIVE_INFINITY, -30}
    };
    for (double[] limit : limits) {
      double below = whole.cumulativeProbability(limit[0]);
      double between = whole.cumulativeProbability(limit[1]) - below;

      mustFitFunction(
          truncatedNormal(10, 2, limit[0], limit[1]),
          x -> (whole.cumulativeProbability(x) - below) / between);
    }
  }

  @Test
  void poissonFitsOnBothSidesOfItsChangeOfMethod() {
    for (double mean : new double[] {0.1, 9.9, 10, 37.5, 100_000}) {
      mustFit(poisson(mean), new PoissonDistribution(mean));
    }
    mustFit(poisson(1e9), new NormalDistribution(1e9 - 0.5, Math.sqrt(1e9)));
  }

  @Test
  void binomialFitsOnBothSidesOfItsChangeOfMethod() {
    double[][] cases = {{1, 0.3}, {19, 0.5}, {20, 0.5}, {100, 0.85}, {1e6, 2e-6}, {1e6, 0.3}};
    for (double[] each : cases) {
      mustFit(binomial((int) each[0], each[1]), new BinomialDistribution((int) each[0], each[1]));
    }
    int most = Integer.MAX_VALUE;
    mustFit(binomial(most, 0.5), new NormalDistribution(most / 2.0 - 0.5, Math.sqrt(most / 4.0)));
  }

  @Test
  void zipfFitsOnBothSidesOfAnExponentOfOne() {
    for (double exponent : new double[] {0.5, 1, 1.000001, 3}) {
      mustFit(zipf(200, exponent), new ZipfDistribution(200, exponent));
    }
    mustFitFunction(zipf(6, 0), rank -> rank / 6);
  }

  @Test
  void listedValuesComeAsOftenAsTheirWeightsSay() {
    IntegerDistribution expected =
        new EnumeratedIntegerDistribution(new int[] {1, 3, 4}, new double[] {0.25, 0.5, 0.25});

    mustFit(weighted(0, 1, 0, 2, 1, 0), expected);
    mustFit(weighted(new double[] {4, 1, 3}, new double[] {0.1, 0.1, 0.2}), expected);
    mustFit(empirical(3, 1, 4, 3), expected);
    assertThat(draw(weighted(0, 1, 0, 2, 1, 0), 1000)).containsOnly(1, 3, 4);
  }

  @Test
  void parametersThatLeaveNoChoiceGiveOneValue() {
    for (Distribution five :
        List.of(
            constant(5),
            uniform(5, 5),
            triangular(5, 5, 5),
            normal(5, 0),
            lognormal(5, 0),
            binomial(5, 1),
            binomial(9, 0).plus(5),
            binomial(0, 0.5).plus(5),
            poisson(0).plus(5),
            zipf(1, 2).times(5),
            zipf(9, 1e9).times(5))) {
      assertThat(draw(five, 100)).as("%s", five).containsOnly(5);
    }
  }

  @Test
  void everyOrderOfAShuffleIsAsLikelyAndArraysGetTheSameOnes() {
    RandomStream twin = RandomStream.of(1, "test");
    Map<List<Integer>, Long> counts = new HashMap<>();
    for (int i = 0; i < 12_000; i++) {
      List<Integer> list = new ArrayList<>(List.of(0, 1, 2, 3));
      int[] array = {0, 1, 2, 3};
      random.shuffle(list);
      twin.shuffle(array);
      counts.merge(list, list.equals(Arrays.stream(array).boxed().toList()) ? 1L : 0L, Long::sum);
    }

    long[] observed = counts.values().stream().mapToLong(count -> count).toArray();
    double[] equal = DoubleStream.generate(() -> 1).limit(24).toArray();
    assertThat(LongStream.of(observed).sum()).isEqualTo(12_000);
    assertThat(new ChiSquareTest().chiSquareTest(equal, observed)).isGreaterThan(SIGNIFICANCE);
  }

  /** Recorded, not derived: a change here changes every user's results. */
  @Test
  void everySamplerKeepsItsBitsAndEveryDistributionItsHashAsAPayload() {
    long bits = 0;
    long payloads = 0;
    for (Distribution distribution : ALL) {
      for (double x : draw(distribution, 2000)) {
        bits = Hashing.extend(bits, Double.doubleToLongBits(x));
      }
      payloads = Hashing.extend(payloads, new Values().payloadHash(distribution));
    }
    int[] order = {0, 1, 2, 3, 4, 5, 6, 7};
    random.shuffle(order);

    assertThat(List.of(bits, payloads, (long) Arrays.hashCode(order)))
        .containsExactly(-8750678716236396215L, 6962733953053917807L, 1066321307L);
  }

  @Test
  void betaWithTinyParametersGivesZeroOrOneAndKeepsItsMean() {
    // With the second pair, only some of the logarithms overflow.
    for (double alpha : new double[] {1e-320, 4e-309}) {
      double[] draws = draw(beta(alpha, 3 * alpha), 10_000);

      assertThat(draws).containsOnly(0, 1);
      assertThat(DoubleStream.of(draws).sum()).isBetween(2300.0, 2700.0);
    }
  }

  @Test
  void noParametersThatAFactoryTakesGiveNaN() {
    double[] extremes = {Double.MIN_VALUE, 1e-300, 1e-9, 1, 1e9, 1e300, Double.MAX_VALUE};
    List<BiFunction<Double, Double, Distribution>> factories =
        List.of(
            Distribution::beta,
            Distribution::gamma,
            Distribution::weibull,
            Distribution::pareto,
            Distribution::normal,
            (x, y) -> lognormal(Math.max(x, y), Math.min(x, y)),
            (x, y) -> triangular(0, Math.min(x, y), Math.max(x, y)),
            (x, y) -> truncatedNormal(0, x, -y, y),
            (x, y) -> binomial(1000, Math.min(x, 1)),
            (x, y) -> zipf(1000, x));
    for (double x : extremes) {
      for (double y : extremes) {
        assertThat(factories)
            .map(factory -> factory.apply(x, y))
            .noneMatch(each -> DoubleStream.of(draw(each, 50)).anyMatch(Double::isNaN));
      }
    }
  }

  @Test
  void aDelayIsRoundedAndIsNeverNegative() {
    assertThat(DoubleStream.of(-7, 0.4, 0.5, 2.49).mapToLong(x -> constant(x).ticks(random)))
        .containsExactly(0L, 0L, 1L, 2L);
    Distribution broken = stream -> NaN;
    assertThatThrownBy(() -> broken.ticks(random)).hasMessageContaining("NaN");
  }

  @Test
  void aDelayThatWouldEndPastTheLargestTimeNeverEnds() {
    SingleLpFixture fixture = new SingleLpFixture();
    RandomStream own = fixture.lp.random();
    fixture.advanceTo(Long.MAX_VALUE - 10);

    assertThat(constant(9).ticks(own)).isEqualTo(9);
    assertThat(constant(10).ticks(own)).isEqualTo(Long.MAX_VALUE);
    assertThat(own.exponentialTicks(1L << 50)).isEqualTo(Long.MAX_VALUE);
    assertThat(ALL)
        .allMatch(each -> each.plus(1).times(1e300).plus(7).ticks(own) == Long.MAX_VALUE);
  }

  @Test
  void impossibleParametersAreNamed() {
    mustRefuse(() -> constant(NaN), "a constant must be finite, but got NaN");
    mustRefuse(() -> uniform(5, 1), "the limits of uniform");
    mustRefuse(() -> uniform(0, POSITIVE_INFINITY), "the limits of uniform");
    mustRefuse(() -> triangular(1, 9, 5), "the mode of triangular");
    mustRefuse(() -> exponential(-1), "the mean of exponential must be 0 or more, but got -1.0");
    mustRefuse(() -> erlang(0, 1), "the stages of erlang");
    mustRefuse(() -> gamma(0, 1), "the shape of gamma");
    mustRefuse(() -> gamma(1, POSITIVE_INFINITY), "the scale of gamma");
    mustRefuse(() -> beta(1, NaN), "the beta of beta");
    mustRefuse(() -> normal(0, -1), "the standard deviation of normal");
    mustRefuse(() -> truncatedNormal(0, 0, 1, 2), "the standard deviation of truncatedNormal");
    mustRefuse(() -> truncatedNormal(0, 1, 2, NaN), "the limits of truncatedNormal");
    mustRefuse(() -> truncatedNormal(0, 1e-300, 1, 2), "the deviations from the mean");
    mustRefuse(() -> lognormal(0, 1), "the mean of lognormal");
    mustRefuse(() -> weibull(-1, 1), "the shape of weibull");
    mustRefuse(() -> pareto(2, -1), "the minimum of pareto");
    mustRefuse(() -> geometric(0), "the probability of geometric");
    mustRefuse(() -> poisson(2e9), "the mean of poisson");
    mustRefuse(() -> binomial(-1, 0.5), "the trials of binomial");
    mustRefuse(() -> binomial(5, 30), "the probability of binomial");
    mustRefuse(() -> zipf(0, 1), "the count of zipf");
    mustRefuse(() -> weighted(1, -1), "a weight of weighted");
    mustRefuse(() -> weighted(0, 0), "the sum of the weights");
    mustRefuse(() -> weighted(new double[2], new double[3]), "weighted needs a weight for each");
    mustRefuse(() -> empirical(), "empirical needs");
    mustRefuse(() -> empirical(1, NaN), "an observation of empirical");
    mustRefuse(() -> constant(1).times(0), "the factor");
  }

  private static void mustRefuse(ThrowingCallable mistake, String start) {
    assertThatThrownBy(mistake).isInstanceOf(ModelException.class).hasMessageStartingWith(start);
  }
}
