package dev.simkit.benchmarks.internal.plot;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Spread;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.plot.Plot.Axis;
import dev.simkit.benchmarks.internal.plot.Plot.Curve;
import dev.simkit.benchmarks.internal.plot.Plot.Kind;
import dev.simkit.benchmarks.internal.plot.Plot.Mark;
import dev.simkit.benchmarks.internal.plot.Plot.Point;
import dev.simkit.benchmarks.internal.run.Text;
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

  private final Heat heat;
  private final int cores;
  private final Looks looks;
  private final int[] threads;
  private final int most;

  /** Takes the results, and the cores of the machine that they came from. */
  public ThreadPlots(Heat heat, int cores, Looks looks) {
    this.heat = heat;
    this.cores = cores;
    this.looks = looks;
    IntStream used = heat.results().stream().mapToInt(result -> result.first().threads());
    threads = IntStream.concat(IntStream.of(1), used).distinct().sorted().toArray();
    most = threads[threads.length - 1];
  }

  /** Returns those that have something to show. */
  public List<Plot> plots() {
    Scale scale = Scale.of(heat.results());
    return Stream.of(
            plot(Kind.RELATIVE_SPEEDUP, "Speedup over 1 thread (times)", heat::relativeSpeedup),
            plot(Kind.SPEEDUP, "Speedup over CelKit (times)", heat::speedup),
            plot(
                Kind.EVENT_RATE,
                scale.axisTitle(),
                result -> Optional.of(result.rate().dividedBy(scale.factor()))))
        .filter(plot -> !plot.curves().isEmpty())
        .toList();
  }

  private Plot plot(Kind kind, String yTitle, Function<Result, Optional<Spread>> figure) {
    List<Curve> curves = new ArrayList<>();
    for (List<Result> kernel : Study.group(heat.results(), Result::label)) {
      Result first = kernel.get(0);
      Look look = looks.of(first.first().kernel(), first.label());
      List<Point> points = new ArrayList<>();
      for (Result result : kernel) {
        figure.apply(result).ifPresent(y -> points.add(new Point(x(result.first().threads()), y)));
      }
      if (points.isEmpty()) {
        continue;
      }
      if (!first.first().parallel() && most > 1) {
        points.add(new Point(x(most), Spread.of(points.get(0).y().median())));
        look = look.level();
      }
      curves.add(new Curve(first.label(), look, points));
    }
    if (kind != Kind.EVENT_RATE && !curves.isEmpty() && most > 1) {
      curves.add(ideal(curves));
    }
    return new Plot(kind, heat.title(), axis(), yTitle, curves);
  }

  /** One more for each thread that has a core, cut off where it would squash the measurements. */
  private Curve ideal(List<Curve> measured) {
    double highest =
        measured.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(point -> point.y().greatest())
            .max()
            .orElse(1);
    double top = Math.min(Math.min(most, cores), Math.max(4, Math.ceil(1.5 * highest)));
    int steps = most > LINEAR_LIMIT ? IDEAL_STEPS : 1;
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double count = Math.pow(top, (double) step / steps);
      points.add(new Point(x(count), Spread.of(count)));
    }
    if (top == cores && most > cores) {
      points.add(new Point(x(most), Spread.of(top)));
    }
    return new Curve("Linear speedup (ideal)", Look.ideal(), points);
  }

  private Axis axis() {
    List<Mark> ticks =
        IntStream.of(threads).mapToObj(n -> new Mark(x(n), n + (n > cores ? "*" : ""))).toList();
    String scale = most > LINEAR_LIMIT ? ", logarithmic" : "";
    String note = most > cores ? " (* more than " + Text.count(cores, "core") + ")" : "";
    return new Axis("Threads" + scale + note, ticks);
  }

  private double x(double count) {
    return most > LINEAR_LIMIT ? Math.log(count) : count;
  }
}
