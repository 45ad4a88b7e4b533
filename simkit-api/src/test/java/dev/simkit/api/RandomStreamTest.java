package dev.simkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.internal.Hashing;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  private static final int DRAWS = 200_000;
  private static final int BINS = 100;

  /** The 99.9th percentile of chi-squared with 99 degrees of freedom. */
  private static final double CHI_SQUARED_LIMIT = 148.2;

  private static RandomStream stream(String lp, long seed) {
    return new SingleLpFixture(lp, seed, 0).lp.random();
  }

  private static double[] draw(ToDoubleFunction<RandomStream> sampler) {
    RandomStream random = stream("lp", 1);
    return DoubleStream.generate(() -> sampler.applyAsDouble(random)).limit(DRAWS).toArray();
  }

  /** A sample put through its own distribution function is uniform. */
  private static void mustFit(ToDoubleFunction<RandomStream> sampler, DoubleUnaryOperator cdf) {
    long[] counts = new long[BINS];
    for (double x : draw(sampler)) {
      counts[(int) (cdf.applyAsDouble(x) * BINS)]++;
    }
    double expected = (double) DRAWS / BINS;
    assertThat(
            LongStream.of(counts)
                .mapToDouble(n -> Math.pow((double) n - expected, 2) / expected)
                .sum())
        .isLessThan(CHI_SQUARED_LIMIT);
  }

  private static void mustHaveMoments(
      ToDoubleFunction<RandomStream> sampler, double mean, double variance) {
    double[] sample = draw(sampler);
    assertThat(DoubleStream.of(sample).sum() / DRAWS)
        .isCloseTo(mean, within(4 * Math.sqrt(variance / DRAWS)));
    assertThat(DoubleStream.of(sample).map(x -> (x - mean) * (x - mean)).sum() / DRAWS)
        .isCloseTo(variance, within(0.03 * variance));
  }

  @Test
  void uniformSamplersFit() {
    mustFit(RandomStream::nextDouble, x -> x);
    mustFit(random -> random.uniform(-3, 5), x -> (x + 3) / 8);
    mustFit(random -> random.nextInt(BINS), x -> (x + 0.5) / BINS);
  }

  @Test
  void aHugeBoundHasNoBias() {
    // Without redrawing, one residue in three would be twice as common as each other.
    long bound = 3L << 61;
    mustFit(random -> (double) random.nextLong(bound), x -> x / (double) bound);
    mustHaveMoments(random -> (double) (random.nextLong(bound) % 3), 1, 2.0 / 3);
  }

  @Test
  void theExponentialFits() {
    mustFit(random -> random.exponential(7), x -> 1 - Math.exp(-x / 7));
    mustHaveMoments(random -> random.exponential(7), 7, 49);
    mustHaveMoments(random -> (double) random.exponentialTicks(1000), 1000, 1e6);
  }

  @Test
  void theExponentialHasItsTailBeyondTheLastLayer() {
    RandomStream random = stream("lp", 1);
    int draws = 5_000_000;
    double expected = draws * Math.exp(-8.5);

    long beyond = IntStream.range(0, draws).filter(i -> random.exponential(1) > 8.5).count();

    assertThat((double) beyond).isCloseTo(expected, within(4 * Math.sqrt(expected)));
  }

  @Test
  void theErlangFits() {
    mustFit(random -> random.erlang(3, 3), x -> 1 - Math.exp(-x) * (1 + x + x * x / 2));
  }

  @Test
  void theParetoFits() {
    mustFit(random -> random.pareto(1.4, 2), x -> 1 - Math.pow(2 / x, 1.4));
  }

  @Test
  void theNormalFits() {
    mustHaveMoments(random -> random.normal(10, 3), 10, 9);
    // The sum of two squared standard normals is exponential with mean 2.
    mustFit(
        random -> Math.pow(random.normal(0, 1), 2) + Math.pow(random.normal(0, 1), 2),
        x -> 1 - Math.exp(-x / 2));
  }

  @Test
  void discreteSamplersHaveTheirMoments() {
    mustHaveMoments(random -> (double) random.geometric(0.2), 5, 0.8 / 0.04);
    mustHaveMoments(random -> random.chance(0.3) ? 1 : 0, 0.3, 0.21);
    assertThat(stream("lp", 1).geometric(1)).isEqualTo(1);
  }

  @Test
  void streamsOfNeighbouringLpsAndSeedsAreIndependent() {
    for (RandomStream other : List.of(stream("lq", 1), stream("lp", 2))) {
      mustFit(random -> random.nextInt(10) * 10 + other.nextInt(10), x -> (x + 0.5) / BINS);
    }
    mustFit(random -> random.nextInt(10) * 10 + random.nextInt(10), x -> (x + 0.5) / BINS);
  }

  @Test
  void theScramblerIsThatOfTheJdksSplitMix() {
    assertThat(Hashing.scramble(42 + 0x9E3779B97F4A7C15L))
        .isEqualTo(new SplittableRandom(42).nextLong());
  }

  /** Recorded, not derived: a change here changes every user's results. */
  @Test
  void everySamplerKeepsItsBitsOnEveryJdk() {
    RandomStream random = stream("lp", 1);
    long hash = 0;
    for (int i = 0; i < 10_000; i++) {
      double[] draws = {
        random.nextDouble(),
        random.nextInt(1000),
        random.uniform(1, 2),
        random.exponential(3),
        (double) random.exponentialTicks(1000),
        random.erlang(2, 1),
        random.normal(0, 1),
        random.pareto(1.5, 1),
        (double) random.geometric(0.1)
      };
      hash = 31 * hash + Arrays.hashCode(draws);
    }

    assertThat(List.of(stream("lp", 1).nextLong(), hash))
        .containsExactly(5893295200449939270L, 6551565867780279626L);
  }

  @Test
  void aStreamForBuildingDependsOnlyOnItsSeedAndNameAndIsNoLps() {
    assertThat(RandomStream.of(1, "lp").nextLong()).isEqualTo(RandomStream.of(1, "lp").nextLong());
    for (RandomStream other :
        List.of(RandomStream.of(1, "lp"), RandomStream.of(1, "lq"), RandomStream.of(2, "lp"))) {
      RandomStream build = RandomStream.of(2, "lq");
      assertThat(other.nextLong()).isNotIn(build.nextLong(), stream("lp", 1).nextLong());
    }
  }

  @Test
  void anImpossibleArgumentIsAnErrorThatNamesIt() {
    mustRefuse(random -> random.nextInt(0), "the bound of nextInt");
    mustRefuse(random -> random.chance(30), "the probability of chance must be from 0 to 1");
    mustRefuse(random -> random.chance(-0.1), "the probability of chance");
    mustRefuse(random -> random.chance(Double.NaN), "the probability of chance");
    mustRefuse(random -> random.uniform(5, 1), "the limits of uniform");
    mustRefuse(random -> random.uniform(0, Double.POSITIVE_INFINITY), "the limits of uniform");
    mustRefuse(random -> random.exponential(-1), "the mean of exponential");
    mustRefuse(random -> random.exponential(Double.NaN), "the mean of exponential");
    mustRefuse(random -> random.exponentialTicks(-1), "the mean of exponentialTicks");
    mustRefuse(random -> random.erlang(0, 1), "the stages of erlang");
    mustRefuse(random -> random.normal(Double.NaN, 1), "the mean of normal");
    mustRefuse(random -> random.normal(5, -1), "the standard deviation of normal");
    mustRefuse(random -> random.normal(5, Double.POSITIVE_INFINITY), "the standard deviation");
    mustRefuse(random -> random.pareto(0, 1), "the shape of pareto");
    mustRefuse(random -> random.pareto(2, -1), "the minimum of pareto");
    mustRefuse(random -> random.geometric(0), "the probability of geometric");
    mustRefuse(random -> random.geometric(1.1), "the probability of geometric");
  }

  @Test
  void argumentsAtTheEdgeOfWhatIsPossibleAreTaken() {
    RandomStream random = stream("lp", 1);

    assertThat(List.of(random.chance(0), random.chance(1))).containsExactly(false, true);
    assertThat(List.of(random.uniform(3, 3), random.normal(3, 0))).containsOnly(3.0);
    // The mean time between events that have a rate of 0.
    assertThat(random.exponential(Double.POSITIVE_INFINITY)).isInfinite();
  }

  private static void mustRefuse(Consumer<RandomStream> mistake, String start) {
    assertThatThrownBy(() -> mistake.accept(stream("lp", 1)))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith(start);
  }
}
