package dev.simkit.benchmarks.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.benchmarks.internal.compare.Studies;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.plot.Plot.Curve;
import dev.simkit.benchmarks.internal.plot.Plot.Kind;
import dev.simkit.benchmarks.internal.plot.Plot.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlotsTest {
  private static List<Plot> onThreads(int... threads) {
    return new ThreadPlots(Studies.onThreads("s", threads).heats().get(0), 48, new Looks()).plots();
  }

  private static List<Double> heights(Curve curve) {
    return curve.points().stream().map(point -> point.y().median()).toList();
  }

  @Test
  void theThreePlotsShowRelativeSpeedupSpeedupAndRateWithCelKitLevel() {
    List<Plot> plots = onThreads(1, 4);
    assertThat(plots)
        .extracting(Plot::kind)
        .containsExactly(Kind.RELATIVE_SPEEDUP, Kind.SPEEDUP, Kind.EVENT_RATE);
    assertThat(plots.get(0).curves())
        .extracting(PlotsTest::heights)
        .containsExactly(List.of(1.0, 4.0), List.of(1.0, 4.0));
    assertThat(heights(plots.get(1).curves().get(1))).containsExactly(0.5, 2.0);
    assertThat(plots.get(2).curves())
        .extracting(PlotsTest::heights)
        .containsExactly(List.of(4.0, 4.0), List.of(2.0, 8.0));
  }

  @Test
  void thereIsNoRelativeSpeedupWithoutARunOnOneThread() {
    assertThat(onThreads(2, 4)).extracting(Plot::kind).doesNotContain(Kind.RELATIVE_SPEEDUP);
  }

  @Test
  void manyThreadsAreSpacedByDoublingAndTheIdealStopsAtTheCores() {
    Plot plot = onThreads(1, 2, 32, 64).get(0);
    List<Mark> ticks = plot.x().ticks();
    assertThat(ticks).extracting(Mark::label).containsExactly("1", "2", "32", "64*");
    assertThat(ticks.get(3).x() - ticks.get(2).x())
        .isCloseTo(ticks.get(1).x() - ticks.get(0).x(), within(1e-9));
    assertThat(heights(plot.curves().get(1))).startsWith(1.0).endsWith(48.0, 48.0);
  }

  @Test
  void aPredictionIsDrawnBesideItsMeasurementInAnotherLineStyle() {
    Study study = Studies.of("s", "work", List.of("0", "9"), 1, 2);
    List<Plot> plots = new VariationPlots(study.heats(), "work", new Looks()).plots();
    assertThat(heights(plots.get(2).curves().get(0))).containsExactly(0.75, 0.75);
    List<Curve> curves = plots.get(3).curves();
    assertThat(curves)
        .extracting(PlotsTest::heights)
        .containsExactly(List.of(1.0, 1.0), List.of(1.5, 1.5));
    assertThat(curves.get(1).look().colour()).isEqualTo(curves.get(0).look().colour());
    assertThat(curves.get(1).look().stroke()).isNotEqualTo(curves.get(0).look().stroke());
  }
}
