package dev.simkit.benchmarks.internal.plot;

import dev.simkit.benchmarks.internal.plot.Plot.Axis;
import dev.simkit.benchmarks.internal.plot.Plot.Curve;
import dev.simkit.benchmarks.internal.plot.Plot.Mark;
import dev.simkit.benchmarks.internal.plot.Plot.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Sets plots of one kind side by side, with one vertical axis and one legend. */
public final class Panels {
  private Panels() {}

  /** Returns one plot with a panel for each of some that have the same units, if there are any. */
  public static Optional<Plot> of(String subject, List<Plot> plots) {
    List<Mark> ticks = new ArrayList<>();
    List<Curve> curves = new ArrayList<>();
    for (int index = 0; index < plots.size(); index++) {
      Plot plot = plots.get(index);
      DoubleUnaryOperator place = placeIn(index, plot.x());
      for (Mark tick : plot.x().ticks()) {
        ticks.add(new Mark(place.applyAsDouble(tick.x()), tick.label()));
      }
      for (Curve curve : plot.curves()) {
        List<Point> points =
            curve.points().stream().map(p -> new Point(place.applyAsDouble(p.x()), p.y())).toList();
        curves.add(new Curve(curve.label(), curve.look(), points));
      }
    }
    List<String> names = plots.stream().map(Plot::subject).toList();
    return plots.stream()
        .findFirst()
        .map(
            first ->
                new Plot(
                    first.kind(),
                    subject,
                    new Axis(first.x().title(), ticks, names),
                    first.yTitle(),
                    curves));
  }

  /** Leaves half the distance between two ticks free on each side. */
  private static DoubleUnaryOperator placeIn(int panel, Axis axis) {
    double margin = 0.5 / axis.ticks().size();
    double scale = (1 - 2 * margin) / (axis.right() - axis.left());
    return x -> panel + margin + (x - axis.left()) * scale;
  }
}
