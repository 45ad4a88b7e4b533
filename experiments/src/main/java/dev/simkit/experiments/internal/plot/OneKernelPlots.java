package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.plot.Plot.Axis;
import dev.simkit.experiments.internal.plot.Plot.Curve;
import dev.simkit.experiments.internal.plot.Plot.Kind;
import dev.simkit.experiments.internal.plot.Plot.Point;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.TimedRun;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Plots that look closely at one kernel on one scenario. */
public final class OneKernelPlots {
  private OneKernelPlots() {}

  /** Returns the time for each event against the length of the run, with a curve for each seed. */
  public static Plot eventTime(List<ConfigurationResults> results) {
    return bySeed(Kind.EVENT_TIME, "Time for each event (ns)", results, TimedRun::nanosPerEvent);
  }

  /** Returns the share of events committed, likewise. */
  public static Plot committedShare(List<ConfigurationResults> results) {
    return bySeed(
        Kind.COMMITTED_SHARE,
        "Processed events committed (%)",
        results,
        run -> 100 * run.committedShare());
  }

  private static Plot bySeed(
      Kind kind,
      String yTitle,
      List<ConfigurationResults> results,
      ToDoubleFunction<TimedRun> figure) {
    List<String> ends = results.stream().map(result -> result.first().end()).distinct().toList();
    List<Curve> curves = new ArrayList<>();
    for (List<ConfigurationResults> ofSeed : Groups.by(results, result -> result.first().seed())) {
      TimedRun first = ofSeed.get(0).first();
      List<Point> points =
          ofSeed.stream()
              .map(r -> new Point(ends.indexOf(r.first().end()), r.range(figure)))
              .toList();
      String label = nameOf(first) + ", seed " + first.seed();
      curves.add(new Curve(label, CurveStyle.of(first.kernel(), curves.size()), points));
    }
    Axis axis = Axis.evenlySpaced("Simulated time (values evenly spaced)", ends);
    return new Plot(kind, results.get(0).first().scenario(), axis, yTitle, curves);
  }

  private static String nameOf(TimedRun run) {
    return run.title() + ", " + run.describeThreads();
  }
}
