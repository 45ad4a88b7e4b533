package dev.simkit.experiments.internal.plot;

import dev.simkit.api.Quantity;
import dev.simkit.api.Tick;
import dev.simkit.api.TimeSeries.Point;
import dev.simkit.experiments.internal.output.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Plots the time series of one name. Of one LP it shows each interval's mean, maximum and minimum;
 * of several, the means of the first few.
 */
public final class SeriesPlot {
  private static final List<String> UNITS = List.of("d", "h", "min", "s", "ms", "us", "ns", "ps");

  /** A unit is used if the run lasts at least this many of it. */
  private static final int LEAST_UNITS = 3;

  private final double ticksPerUnit;
  private final List<Double> places;
  private final ValuePlot plot;

  private SeriesPlot(List<Point> points, Tick tick) {
    long end = points.stream().mapToLong(Point::endTime).max().orElseThrow();
    String unit = unitFor(end, tick);
    ticksPerUnit = secondsIn(unit) * (double) tick.perSecond();
    places =
        Stream.concat(Stream.of(0.0), points.stream().map(this::place))
            .distinct()
            .sorted()
            .toList();
    plot = ValuePlot.overNumbers("Simulated time (" + unit + ")", places);
  }

  /** Returns the figure, unless no LP has a point. */
  public static Optional<Figure> of(String name, Map<String, List<Point>> byLp, Tick tick) {
    List<Map.Entry<String, List<Point>>> shown =
        byLp.entrySet().stream()
            .filter(lp -> !lp.getValue().isEmpty())
            .limit(ValuePlot.MAX_CURVES)
            .toList();
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    List<Point> points = shown.stream().flatMap(lp -> lp.getValue().stream()).toList();
    SeriesPlot series = new SeriesPlot(points, tick);
    if (shown.size() == 1) {
      series.add("mean", points, Point::mean);
      series.add("maximum", points, Point::max);
      series.add("minimum", points, Point::min);
      return series.plot.figure(name + " of " + shown.get(0).getKey(), name);
    }
    shown.forEach(lp -> series.add(lp.getKey(), lp.getValue(), Point::mean));
    String share = shown.size() < byLp.size() ? shown.size() + " of " : "";
    return series.plot.figure(
        name + " of " + share + Text.count(byLp.size(), "LP"), "Mean " + name);
  }

  /** Returns a figure of the committed simulated time against real time. */
  public static Optional<Figure> progress(List<Double> seconds, List<Long> ticks, Tick tick) {
    String unit = unitFor(ticks.get(ticks.size() - 1), tick);
    ValuePlot plot = ValuePlot.overNumbers("Real time (s)", seconds);
    plot.add("", ticks.stream().map(time -> tick.toSeconds(time) / secondsIn(unit)).toList());
    return plot.figure("Progress", "Simulated time committed (" + unit + ")");
  }

  private static String unitFor(long endTicks, Tick tick) {
    return UNITS.stream()
        .filter(each -> tick.toSeconds(endTicks) >= LEAST_UNITS * secondsIn(each))
        .findFirst()
        .orElse("ps");
  }

  private void add(String label, List<Point> points, ToDoubleFunction<Point> value) {
    Map<Double, Double> byPlace = new HashMap<>();
    points.forEach(point -> byPlace.put(place(point), value.applyAsDouble(point)));
    plot.add(label, places.stream().map(place -> byPlace.getOrDefault(place, Double.NaN)).toList());
  }

  /** Returns the middle of an interval. */
  private double place(Point point) {
    return ((double) point.startTime() + (double) point.endTime()) / 2 / ticksPerUnit;
  }

  private static double secondsIn(String unit) {
    return Quantity.DURATION.parse("1" + unit).doubleValue();
  }
}
