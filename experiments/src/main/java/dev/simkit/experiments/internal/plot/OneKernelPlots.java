package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Plot.Axis;
import dev.simkit.experiments.internal.plot.Plot.Curve;
import dev.simkit.experiments.internal.plot.Plot.Kind;
import dev.simkit.experiments.internal.plot.Plot.Point;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.Interval;
import dev.simkit.experiments.internal.timing.RateUnit;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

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

  /** Returns the rate of each variant of a parallel kernel, across the sequential ones' levels. */
  public static Optional<Plot> variants(WorkloadResults workload) {
    List<ConfigurationResults> variants =
        workload.results().stream().filter(r -> r.first().parallel()).toList();
    if (variants.isEmpty()) {
      return Optional.empty();
    }
    RateUnit unit = RateUnit.of(workload.results());
    CurveStyles styles = new CurveStyles();
    List<Curve> curves = new ArrayList<>();
    for (ConfigurationResults result : workload.results()) {
      if (!result.first().parallel()) {
        Interval rate = result.rate().dividedBy(unit.factor());
        List<Point> ends =
            List.of(new Point(0, rate), new Point(variants.size() - 1, rate.median()));
        curves.add(
            new Curve(
                result.label(), styles.of(result.first().kernel(), result.label()).level(), ends));
      }
    }
    List<Point> points =
        IntStream.range(0, variants.size())
            .mapToObj(i -> new Point(i, variants.get(i).rate().dividedBy(unit.factor())))
            .toList();
    TimedRun first = variants.get(0).first();
    curves.add(new Curve(nameOf(first), CurveStyle.of(first.kernel(), 0).unjoined(), points));
    Axis axis =
        Axis.evenlySpaced(
            "Option changed", variants.stream().map(OneKernelPlots::options).toList());
    return Optional.of(new Plot(Kind.EVENT_RATE, first.scenario(), axis, unit.axisTitle(), curves));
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
    return run.title() + ", " + Text.count(run.threads(), "thread");
  }

  private static String options(ConfigurationResults result) {
    StringJoiner options = new StringJoiner(", ").setEmptyValue("none");
    result.first().choice().options().forEach((key, value) -> options.add(key + "\n= " + value));
    return options.toString();
  }
}
