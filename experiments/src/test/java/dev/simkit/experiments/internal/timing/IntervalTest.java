package dev.simkit.experiments.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
  @Test
  void theMedianOfAnEvenNumberLiesMidway() {
    assertThat(Interval.range(8, 1, 4, 2)).isEqualTo(new Interval(3, 1, 8));
  }

  @Test
  void theIntervalIsStudentsOverTheLogarithmsOfTheForksMedians() {
    // The medians are 1, 2 and 4: a standard deviation of ln 2. Student's t is from a table.
    Interval interval =
        Interval.confidence(
            List.of(new double[] {1, 1, 50}, new double[] {2, 2, 2}, new double[] {4, 0.1, 4}));
    double factor = Math.exp(4.3027 * Math.log(2) / Math.sqrt(3));
    assertThat(interval.median()).isEqualTo(2);
    assertThat(interval.low()).isCloseTo(2 / factor, within(1e-3));
    assertThat(interval.high()).isCloseTo(2 * factor, within(1e-3));
  }

  @Test
  void oneValueHasNoInterval() {
    assertThat(Interval.confidence(List.of(new double[] {1.5})).describe()).isEqualTo("1.50");
  }

  @ParameterizedTest
  @CsvSource({"5, 5, 0.05", "5, 5, 0", "4, 3, 0.05", "1, 9, 0"})
  void aboutNineteenInTwentyHoldTheTrueRatioEvenIfJvmsDiffer(
      int forks, int rounds, double jvmDeviation) {
    SplittableRandom random = new SplittableRandom(1);
    int held = 0;
    for (int trial = 0; trial < 1000; trial++) {
      List<double[]> ratios = new ArrayList<>();
      for (int fork = 0; fork < forks; fork++) {
        double offset = random.nextGaussian(0, jvmDeviation);
        ratios.add(
            DoubleStream.generate(() -> Math.exp(random.nextGaussian(offset, 0.03)))
                .limit(rounds)
                .toArray());
      }
      Interval interval = Interval.confidence(ratios);
      held += interval.low() <= 1 && 1 <= interval.high() ? 1 : 0;
    }
    assertThat(held).isBetween(925, 985);
  }
}
