package dev.simkit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.TimeSeries.Point;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TimeSeriesTest {
  private final SingleLpFixture fixture = new SingleLpFixture("lp", 1, 100);
  private final TimeSeries level = TimeSeries.ofLevel(fixture.lp, "level");
  private final TimeSeries values = TimeSeries.ofObservations(fixture.lp, "values");

  private void record(double value) {
    level.record(value);
    values.record(value);
  }

  private List<Point> points(String name) {
    assertThat(fixture.report()).as("figures, which the fingerprint would hash").isEmpty();
    return fixture.series.get(name);
  }

  @Test
  void aLevelHoldsUntilTheNextAndObservationsLeaveGaps() {
    fixture.advanceTo(2);
    record(10);
    fixture.advanceTo(4);
    record(99);
    record(5);
    fixture.advanceTo(1002);

    assertThat(points("level"))
        .hasSize(201)
        .startsWith(new Point(0, 5, 3, (2 * 10 + 5) / 5.0, 0, 10), new Point(5, 10, 0, 5, 5, 5))
        .endsWith(new Point(1000, 1002, 0, 5, 5, 5));
    assertThat(points("values")).containsExactly(new Point(0, 5, 3, (10 + 99 + 5) / 3.0, 5, 99));
  }

  @Test
  void afterWideningEachIntervalSumsUpItsOwnTicks() {
    double[] levelAt = new double[30_000];
    double[] valueAt = new double[levelAt.length];
    SplittableRandom random = new SplittableRandom(1);
    for (int time = 0; time < levelAt.length; time++) {
      valueAt[time] =
          random.nextInt(time < 600 ? 2 : 70) == 0 ? random.nextInt(-50, 50) : Double.NaN;
      levelAt[time] = time == 0 ? 0 : levelAt[time - 1];
      if (!Double.isNaN(valueAt[time])) {
        fixture.advanceTo(time);
        record(valueAt[time]);
        levelAt[time] = valueAt[time];
      }
    }
    fixture.advanceTo(levelAt.length);

    assertThat(points("level")).hasSize(300).allSatisfy(point -> mustSumUp(point, levelAt));
    assertThat(points("values")).allSatisfy(point -> mustSumUp(point, valueAt));
    assertThat(points("values").stream().mapToLong(Point::count).sum())
        .isEqualTo(DoubleStream.of(valueAt).filter(Double::isFinite).count());
  }

  private static void mustSumUp(Point point, double[] byTick) {
    DoubleSummaryStatistics exact =
        Arrays.stream(byTick, (int) point.startTime(), (int) point.endTime())
            .filter(Double::isFinite)
            .summaryStatistics();
    assertThat(List.of(point.mean(), point.min(), point.max()))
        .containsExactly(exact.getAverage(), exact.getMin(), exact.getMax());
  }

  @Test
  void itReachesTheLargestTime() {
    record(1);
    fixture.advanceTo(Long.MAX_VALUE - 1);
    record(2);

    assertThat(points("level")).hasSize(185).allMatch(point -> point.max() == 1);
    assertThat(points("values")).extracting(Point::mean).containsExactly(1.0, 2.0);
  }

  @Test
  void whatIsUndoneLeavesNoMarkAndNeitherDoesAReport() {
    TimeSeriesTest untouched = new TimeSeriesTest();
    UndoLog log = new UndoLog(level, values);
    SplittableRandom random = new SplittableRandom(2);
    for (long time = 1; time < 1e7; time += 1 + time / 3) {
      fixture.advanceTo(time);
      untouched.fixture.advanceTo(time);
      long mark = log.mark();
      random.doubles(2, -1000, 1000).forEach(this::record);
      log.undoTo(mark);
      fixture.report();
      if (random.nextInt(3) == 0) {
        double value = random.nextDouble();
        record(value);
        untouched.record(value);
      }
    }

    assertThat(points("level")).isEqualTo(untouched.points("level"));
    assertThat(points("values")).isNotEmpty().isEqualTo(untouched.points("values"));
  }

  @Test
  void aValueThatIsNaNOrInfiniteIsAnError() {
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatThrownBy(() -> record(bad))
          .isInstanceOf(ModelException.class)
          .hasMessageStartingWith("TimeSeries.record on 'level'");
    }
  }
}
