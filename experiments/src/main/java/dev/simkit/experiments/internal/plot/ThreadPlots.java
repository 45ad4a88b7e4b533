package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Plot.Axis;
import dev.simkit.experiments.internal.plot.Plot.Curve;
import dev.simkit.experiments.internal.plot.Plot.Kind;
import dev.simkit.experiments.internal.plot.Plot.Mark;
import dev.simkit.experiments.internal.plot.Plot.Point;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.Interval;
import dev.simkit.experiments.internal.timing.RateUnit;
import dev.simkit.experiments.internal.timing.SpeedTable;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plots of one workload against the number of threads. */
public final class ThreadPlots {
  /** Past this many threads the axis is logarithmic, or 1, 2 and 4 would crowd together. */
  private static final int LINEAR_LIMIT = 8;

  /** Enough to look smooth; XChart starts the dots anew at each, so many more would look solid. */
  private static final int IDEAL_STEPS = 18;

  private final WorkloadResults workload;
  private final int cores;
  private final CurveStyles styles;
  private final int[] threads;
  private final int most;

  public ThreadPlots(WorkloadResults workload, int cores, CurveStyles styles) {
    this.workload = workload;
    this.cores = cores;
    this.styles = styles;
    IntStream used = workload.results().stream().mapToInt(result -> result.first().threads());
    threads = IntStream.concat(IntStream.of(1), used).distinct().sorted().toArray();
    most = threads[threads.length - 1];
  }

  public List<Plot> plots() {
    RateUnit unit = RateUnit.of(workload.results());
    return Stream.of(
            plot(Kind.RELATIVE_SPEEDUP, "Times its own 1 thread", workload::relativeSpeedup),
            plot(
                Kind.SPEEDUP_OVER_FASTEST,
                "Times the fastest on 1 thread",
                workload::overFastestOnOneThread),
            plot(Kind.SPEEDUP, "Times the splay tree", workload::overSplayTree),
            plot(
                Kind.EVENT_RATE,
                unit.axisTitle(),
                result -> Optional.of(result.rate().dividedBy(unit.factor()))))
        .filter(plot -> !plot.curves().isEmpty())
        .toList();
  }

  private Plot plot(
      Kind kind, String yTitle, Function<ConfigurationResults, Optional<Interval>> figure) {
    List<Curve> curves = new ArrayList<>();
    for (List<ConfigurationResults> kernel :
        Groups.by(workload.results(), ConfigurationResults::label)) {
      ConfigurationResults first = kernel.get(0);
      CurveStyle style = styles.of(first.first().kernel(), first.label());
      List<Point> points = new ArrayList<>();
      for (ConfigurationResults result : kernel) {
        figure.apply(result).ifPresent(y -> points.add(new Point(x(result.first().threads()), y)));
      }
      if (points.isEmpty()) {
        continue;
      }
      if (!first.first().parallel() && most > 1) {
        points.add(new Point(x(most), points.get(0).y()));
        style = style.level();
      }
      curves.add(new Curve(first.label(), style, points));
    }
    if (kind != Kind.EVENT_RATE && !curves.isEmpty() && most > 1) {
      curves.add(ideal(curves));
    }
    return new Plot(kind, workload.title(), axis(), yTitle, curves);
  }

  /** One more for each thread that has a core, cut off where it would squash the measurements. */
  private Curve ideal(List<Curve> measured) {
    double highest =
        measured.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(point -> point.y())
            .max()
            .orElse(1);
    double top = Math.min(Math.min(most, cores), Math.max(4, Math.ceil(1.5 * highest)));
    int steps = most > LINEAR_LIMIT ? IDEAL_STEPS : 1;
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double count = Math.pow(top, (double) step / steps);
      points.add(new Point(x(count), count));
    }
    if (top == cores && most > cores) {
      points.add(new Point(x(most), top));
    }
    return new Curve("Linear speedup (ideal)", CurveStyle.ideal(), points);
  }

  private Axis axis() {
    List<Mark> ticks =
        IntStream.of(threads).mapToObj(n -> new Mark(x(n), n + (n > cores ? "*" : ""))).toList();
    String scale = most > LINEAR_LIMIT ? ", logarithmic" : "";
    String note = most > cores ? " (* more than " + Text.count(cores, "core") + ")" : "";
    return new Axis(SpeedTable.threadsHeading(List.of(workload)) + scale + note, ticks);
  }

  private double x(double count) {
    return most > LINEAR_LIMIT ? Math.log(count) : count;
  }
}
