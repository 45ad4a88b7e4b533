package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.output.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Builds a plot of a model's own figures: curves over one horizontal axis. */
public final class ValuePlot {
  /** As many as can be told apart. */
  public static final int MAX_CURVES = 7;

  private static final int MOST_MARKERS = 40;

  private final Plot.Axis axis;
  private final List<Double> places;
  private final List<Plot.Curve> curves = new ArrayList<>();

  private ValuePlot(Plot.Axis axis, List<Double> places) {
    this.axis = axis;
    this.places = places;
  }

  /** Starts one over numbers in rising order, which are drawn to scale. */
  public static ValuePlot overNumbers(String xTitle, List<Double> x) {
    return new ValuePlot(Plot.Axis.toScale(xTitle, x.get(0), x.get(x.size() - 1)), x);
  }

  /** Starts one over words, which are spaced evenly. */
  public static ValuePlot overWords(String xTitle, List<String> x) {
    Plot.Axis axis = Plot.Axis.evenlySpaced(xTitle, x);
    return new ValuePlot(axis, axis.ticks().stream().map(Plot.Mark::x).toList());
  }

  /** Adds a curve with a value for each place on the axis. */
  public void add(String label, List<? extends Number> y) {
    addEstimates(
        label, y.stream().map(value -> Estimate.of(DoubleStream.of(value.doubleValue()))).toList());
  }

  /** Adds a curve of means with their intervals, unless it has no value or the plot is full. */
  public void addEstimates(String label, List<Estimate> y) {
    List<Plot.Point> points = new ArrayList<>();
    for (int i = 0; i < y.size(); i++) {
      double mean = y.get(i).mean();
      double error = y.get(i).count() < 2 ? 0 : y.get(i).halfWidth();
      if (Double.isFinite(mean + error)) {
        points.add(new Plot.Point(places.get(i), mean, mean - error, mean + error));
      }
    }
    if (!points.isEmpty() && curves.size() < MAX_CURVES) {
      CurveStyle style = CurveStyle.numbered(curves.size());
      curves.add(
          new Plot.Curve(label, places.size() > MOST_MARKERS ? style.level() : style, points));
    }
  }

  /** Returns the figure, unless it has no curve. */
  public Optional<Figure> figure(String title, String yTitle) {
    return curves.isEmpty()
        ? Optional.empty()
        : Optional.of(Figure.of(new Plot(Plot.Kind.VALUES, title, axis, yTitle, curves)));
  }
}
