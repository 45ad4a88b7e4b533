package dev.simkit.experiments.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.experiments.internal.compare.ComparisonData;
import dev.simkit.experiments.internal.compare.MadeUpComparisons;
import dev.simkit.experiments.internal.plot.Plot.Curve;
import dev.simkit.experiments.internal.plot.Plot.Kind;
import dev.simkit.experiments.internal.plot.Plot.Mark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotsTest {
  private static List<Plot> onThreads(int... threads) {
    return new ThreadPlots(
            MadeUpComparisons.onThreads("s", threads).workloads().get(0), 48, new CurveStyles())
        .plots();
  }

  private static List<Double> heights(Curve curve) {
    return curve.points().stream().map(point -> point.y()).toList();
  }

  @Test
  void thePlotsShowThreeSpeedupsAndTheRateWithCelKitLevel() {
    List<Plot> plots = onThreads(1, 4);
    assertThat(plots)
        .extracting(Plot::kind)
        .containsExactly(
            Kind.RELATIVE_SPEEDUP, Kind.SPEEDUP_OVER_FASTEST, Kind.SPEEDUP, Kind.EVENT_RATE);
    assertThat(plots.get(0).curves())
        .extracting(PlotsTest::heights)
        .containsExactly(List.of(1.0, 4.0), List.of(1.0, 4.0));
    assertThat(heights(plots.get(2).curves().get(1))).containsExactly(0.5, 2.0);
    assertThat(plots.get(3).curves())
        .extracting(PlotsTest::heights)
        .containsExactly(List.of(4.0, 4.0), List.of(2.0, 8.0));
  }

  @Test
  void aSpeedupOverTheSplayTreeIsNeverDrawnAlone() {
    ComparisonData data = MadeUpComparisons.of("s", "work", List.of("0", "9"), 1, 2);
    assertThat(Figure.all(new VariationPlots(data.workloads(), "work", new CurveStyles()).plots()))
        .extracting(figure -> figure.plots().stream().map(Plot::kind).toList())
        .containsExactly(
            List.of(Kind.SPEEDUP_OVER_FASTEST, Kind.SPEEDUP),
            List.of(Kind.EVENT_RATE),
            List.of(Kind.SAFE_EVENTS),
            List.of(Kind.SPEEDUP_OVER_FASTEST, Kind.PREDICTED_SPEEDUP));
  }

  @ParameterizedTest
  @CsvSource({
    "16, 256, 0 50 100 150 200 250 300",
    "-0.3, 0.45, -0.3 -0.2 -0.1 0 0.1 0.2 0.3 0.4 0.5",
    "7, 7, 7"
  })
  void anAxisToScaleHasRoundTicksThatSpanItsValues(double least, double greatest, String ticks) {
    assertThat(Plot.Axis.toScale("x", least, greatest).ticks())
        .extracting(Mark::label)
        .containsExactly(ticks.split(" "));
  }

  @Test
  void aCurveOfValuesSkipsThoseThatAreMissingAndMayBeNegative() {
    ValuePlot plot = ValuePlot.overNumbers("x", List.of(1.0, 2.0, 4.0));
    plot.add("none", List.of(Double.NaN, Double.NaN, Double.NaN));
    assertThat(plot.figure("y", "y")).isEmpty();
    plot.add("some", List.of(-3.0, Double.NaN, -5.0));
    Plot drawn = plot.figure("y", "y").orElseThrow().plots().get(0);
    assertThat(drawn.curves().get(0).points())
        .containsExactly(new Plot.Point(1, -3), new Plot.Point(4, -5));
    assertThat(new PlotChart(drawn).getStyler().getYAxisMin()).isEqualTo(-5);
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
    ComparisonData data = MadeUpComparisons.of("s", "work", List.of("0", "9"), 1, 2);
    List<Plot> plots = new VariationPlots(data.workloads(), "work", new CurveStyles()).plots();
    assertThat(heights(plots.get(3).curves().get(0))).containsExactly(0.75, 0.75);
    List<Curve> curves = plots.get(4).curves();
    assertThat(curves)
        .extracting(PlotsTest::heights)
        .containsExactly(List.of(1.0, 1.0), List.of(1.5, 1.5));
    assertThat(curves.get(1).style().colour()).isEqualTo(curves.get(0).style().colour());
    assertThat(curves.get(1).style().stroke()).isNotEqualTo(curves.get(0).style().stroke());
  }
}
