package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.plot.Plot.Axis;
import dev.simkit.experiments.internal.plot.Plot.Curve;
import dev.simkit.experiments.internal.plot.Plot.Mark;
import dev.simkit.experiments.internal.plot.Plot.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Sets plots of one kind side by side, with one vertical axis and one legend. */
public final class Panels {
  private Panels() {}

  /** Returns one plot for each kind, with a panel for each plot of that kind. */
  public static List<Plot> of(String subject, List<Plot> plots) {
    return Groups.by(plots, Plot::kind).stream().map(ofKind -> join(subject, ofKind)).toList();
  }

  private static Plot join(String subject, List<Plot> plots) {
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
            curve.points().stream().map(p -> p.at(place.applyAsDouble(p.x()))).toList();
        curves.add(new Curve(curve.label(), curve.style(), points));
      }
    }
    List<String> names = plots.stream().map(Plot::subject).toList();
    Plot first = plots.get(0);
    return new Plot(
        first.kind(), subject, new Axis(first.x().title(), ticks, names), first.yTitle(), curves);
  }

  /** Leaves half the distance between two ticks free on each side. */
  private static DoubleUnaryOperator placeIn(int panel, Axis axis) {
    double margin = 0.5 / axis.ticks().size();
    double scale = (1 - 2 * margin) / (axis.right() - axis.left());
    return x -> panel + margin + (x - axis.left()) * scale;
  }
}
