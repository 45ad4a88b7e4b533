package dev.simkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.internal.ObservationSummary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  private final SingleLpFixture fixture = new SingleLpFixture("lp", 1, 10);
  private final Counter counter = fixture.lp.counter("counter");
  private final Tally tally = fixture.lp.tally("tally");
  private final Histogram histogram = fixture.lp.histogram("histogram");
  private final TimeWeighted level = fixture.lp.timeWeighted("level");

  private void observe(long value) {
    counter.add(value);
    tally.add((double) value);
    histogram.add(value);
    level.set((double) value);
  }

  @Test
  void nothingIsRecordedBeforeTheWarmUpEndsAndEverythingFromThatInstant() {
    fixture.advanceTo(9);
    observe(100);
    assertThat(fixture.report())
        .containsOnlyKeys("counter", "tally.count", "histogram.count", "level.mean", "level.max");
    assertThat(tally.mean()).isNaN();

    fixture.advanceTo(10);
    observe(3);

    assertThat(fixture.report())
        .containsAllEntriesOf(
            Map.of("counter", 3L, "tally.max", 3.0, "histogram.max", 3L, "level.max", 3.0));
  }

  @Test
  void aTallyKeepsASmallVarianceBesideALargeMean() {
    fixture.advanceTo(10);
    int n = 1000;
    IntStream.rangeClosed(1, n).forEach(i -> tally.add(1e12 + i));

    assertThat(tally.mean()).isEqualTo(1e12 + (n + 1) / 2.0);
    assertThat(tally.standardDeviation()).isCloseTo(Math.sqrt(n * (n + 1) / 12.0), within(1e-9));
    assertThat(List.of(tally.min(), tally.max())).containsExactly(1e12 + 1, 1e12 + n);
  }

  @Test
  void aLevelIsWeightedByTheTimeThatItHeldAfterTheWarmUp() {
    level.set(50);
    fixture.advanceTo(5);
    level.set(2);
    fixture.advanceTo(14);
    level.add(4);
    fixture.advanceTo(15);
    level.set(-1);
    fixture.advanceTo(20);

    assertThat(level.mean()).isEqualTo((2 * 4 + 6 - 5) / 10.0);
    assertThat(level.max()).isEqualTo(6);
  }

  @Test
  void percentilesAreWithinOnePercentOfTheSortedSample() {
    fixture.advanceTo(10);
    SplittableRandom random = new SplittableRandom(1);
    long[] sample =
        LongStream.generate(() -> random.nextLong() >>> random.nextInt(20, 64))
            .limit(10_000)
            .toArray();
    LongStream.of(sample).forEach(histogram::add);
    Arrays.sort(sample);

    for (int percent = 1; percent <= 100; percent++) {
      long exact = sample[100 * percent - 1];
      assertThat(histogram.percentile(percent)).isBetween(exact, exact + exact / 100);
    }
    assertThat(histogram.percentile(0)).isEqualTo(sample[0]);
    assertThat(histogram.mean())
        .isCloseTo((double) LongStream.of(sample).sum() / 10_000, within(1.0));
  }

  @Test
  void aHistogramTakesEveryNonNegativeLong() {
    fixture.advanceTo(10);
    histogram.add(0);
    histogram.add(Long.MAX_VALUE);

    assertThat(histogram.percentile(100)).isEqualTo(Long.MAX_VALUE);
    assertThatThrownBy(() -> histogram.add(-1)).hasMessageContaining("'histogram'");
  }

  @Test
  void whatIsUndoneLeavesNoMarkOnAnyFigure() {
    StatisticsTest untouched = new StatisticsTest();
    UndoLog log = new UndoLog(counter, tally, histogram, level);
    SplittableRandom random = new SplittableRandom(2);
    for (int time = 1; time < 300; time++) {
      fixture.advanceTo(time);
      untouched.fixture.advanceTo(time);
      long mark = log.mark();
      // Wider in range than what stays, so that minimum, maximum and capacity all move.
      random.longs(random.nextInt(4), 0, 1L << random.nextInt(1, 50)).forEach(this::observe);
      log.undoTo(mark);
      if (random.nextBoolean()) {
        long value = random.nextLong(100, 100_000);
        observe(value);
        untouched.observe(value);
      }

      assertThat(fixture.report()).isEqualTo(untouched.fixture.report());
    }
  }

  @Test
  void mergedTalliesAreOneTallyOfAllTheirObservations() {
    SplittableRandom random = new SplittableRandom(3);
    SummaryStatistics all = new SummaryStatistics();
    fixture.report();
    ObservationSummary merged = fixture.summaries.get("tally");
    for (int size : new int[] {1, 500, 0, 30}) {
      StatisticsTest lp = new StatisticsTest();
      lp.fixture.advanceTo(10);
      for (double value : random.doubles(size, 1e9 + size, 1e9 + size + 100).toArray()) {
        lp.tally.add(value);
        all.addValue(value);
      }
      lp.fixture.report();
      long[] words = lp.fixture.summaries.get("tally").toWords();
      merged = merged.plus(ObservationSummary.fromWords(words)).orElseThrow();
    }

    ObservationSummary.Moments moments = (ObservationSummary.Moments) merged;
    assertThat(moments.count()).isEqualTo(531);
    assertThat(moments.mean()).isCloseTo(all.getMean(), within(1e-5));
    assertThat(moments.standardDeviation()).isCloseTo(all.getStandardDeviation(), within(1e-5));
    assertThat(List.of(moments.min(), moments.max())).containsExactly(all.getMin(), all.getMax());
  }

  @Test
  void mergedHistogramsAreOneHistogramOfTheFewestDigits() {
    fixture.advanceTo(10);
    List<Histogram> parts =
        List.of(
            fixture.lp.histogram("fine", 3),
            fixture.lp.histogram("coarse", 2),
            fixture.lp.histogram("finest", 4));
    SplittableRandom random = new SplittableRandom(4);
    for (long value : random.longs(3000, 0, 1 << 20).toArray()) {
      histogram.add(value);
      parts.get(random.nextInt(3)).add(value);
    }
    fixture.report();

    ObservationSummary merged = fixture.summaries.get("fine");
    for (String name : List.of("coarse", "finest")) {
      long[] words = fixture.summaries.get(name).toWords();
      merged = merged.plus(ObservationSummary.fromWords(words)).orElseThrow();
    }
    assertThat(merged.toWords()).isEqualTo(fixture.summaries.get("histogram").toWords());
    assertThat(merged.plus(fixture.summaries.get("tally"))).isEmpty();
  }

  @Test
  void aValueThatWouldSpoilAStatisticIsAnErrorAndLeavesNoMark() {
    fixture.advanceTo(10);
    Map<String, Number> before = fixture.report();

    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e200}) {
      assertThatThrownBy(() -> tally.add(bad))
          .isInstanceOf(ModelException.class)
          .hasMessageStartingWith("Tally.add on 'tally'")
          .hasMessageEndingWith("but got " + bad);
      assertThatThrownBy(() -> level.set(bad)).hasMessageContaining("set or add on 'level'");
      assertThatThrownBy(() -> level.add(bad)).hasMessageContaining("set or add on 'level'");
      assertThatThrownBy(() -> histogram.percentile(bad)).hasMessageContaining("of percentile");
    }
    assertThat(fixture.report()).isEqualTo(before);
  }

  @Test
  void inTheWarmUpPeriodATallyTakesAnythingButALevelWhichLastsDoesNot() {
    tally.add(Double.NaN);

    assertThat(tally.count()).isZero();
    assertThatThrownBy(() -> level.set(Double.NaN)).isInstanceOf(ModelException.class);
  }

  @Test
  void aCounterDoesNotWrapRound() {
    fixture.advanceTo(10);
    counter.add(Long.MAX_VALUE);

    assertThatThrownBy(counter::increment).hasMessageContaining("on 'counter' overflows");
    assertThat(counter.count()).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void aSecondStatisticOfOneNameIsRefusedAtOnce() {
    assertThatThrownBy(() -> fixture.lp.counter("tally")).hasMessageContaining("'tally'");
  }

  @Test
  void aStatisticCannotBeMadeOnceTheRunHasStarted() {
    fixture.start();

    assertThatThrownBy(() -> fixture.lp.tally("late")).hasMessageContaining("initialize()");
  }
}
