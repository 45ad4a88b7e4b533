package dev.simkit.benchmarks.internal.plot;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.compare.Spread;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.plot.Plot.Axis;
import dev.simkit.benchmarks.internal.plot.Plot.Curve;
import dev.simkit.benchmarks.internal.plot.Plot.Kind;
import dev.simkit.benchmarks.internal.plot.Plot.Point;
import dev.simkit.benchmarks.internal.run.Text;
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
  public static Plot eventTime(List<Result> results) {
    return bySeed(Kind.EVENT_TIME, "Time for each event (ns)", results, Run::nanosPerEvent);
  }

  /** Returns the share of events committed, likewise. */
  public static Plot committedShare(List<Result> results) {
    return bySeed(
        Kind.COMMITTED_SHARE,
        "Processed events committed (%)",
        results,
        run -> 100 * run.committedShare());
  }

  /** Returns the rate of each variant of a parallel kernel, across the sequential ones' levels. */
  public static Optional<Plot> variants(Heat heat) {
    List<Result> variants = heat.results().stream().filter(r -> r.first().parallel()).toList();
    if (variants.isEmpty()) {
      return Optional.empty();
    }
    Scale scale = Scale.of(heat.results());
    Looks looks = new Looks();
    List<Curve> curves = new ArrayList<>();
    for (Result result : heat.results()) {
      if (!result.first().parallel()) {
        Spread rate = result.rate().dividedBy(scale.factor());
        List<Point> ends =
            List.of(new Point(0, rate), new Point(variants.size() - 1, Spread.of(rate.median())));
        curves.add(
            new Curve(
                result.label(), looks.of(result.first().kernel(), result.label()).level(), ends));
      }
    }
    List<Point> points =
        IntStream.range(0, variants.size())
            .mapToObj(i -> new Point(i, variants.get(i).rate().dividedBy(scale.factor())))
            .toList();
    Run first = variants.get(0).first();
    curves.add(new Curve(nameOf(first), Look.of(first.kernel(), 0).unjoined(), points));
    Axis axis =
        Axis.evenlySpaced(
            "Option changed", variants.stream().map(OneKernelPlots::options).toList());
    return Optional.of(
        new Plot(Kind.EVENT_RATE, first.scenario(), axis, scale.axisTitle(), curves));
  }

  private static Plot bySeed(
      Kind kind, String yTitle, List<Result> results, ToDoubleFunction<Run> figure) {
    List<String> ends = results.stream().map(result -> result.first().end()).distinct().toList();
    List<Curve> curves = new ArrayList<>();
    for (List<Result> ofSeed : Study.group(results, result -> result.first().seed())) {
      Run first = ofSeed.get(0).first();
      List<Point> points =
          ofSeed.stream()
              .map(r -> new Point(ends.indexOf(r.first().end()), r.spread(figure)))
              .toList();
      String label = nameOf(first) + ", seed " + first.seed();
      curves.add(new Curve(label, Look.of(first.kernel(), curves.size()), points));
    }
    Axis axis = Axis.evenlySpaced("Simulated time (values evenly spaced)", ends);
    return new Plot(kind, results.get(0).first().scenario(), axis, yTitle, curves);
  }

  private static String nameOf(Run run) {
    return run.title() + ", " + Text.count(run.threads(), "thread");
  }

  private static String options(Result result) {
    StringJoiner options = new StringJoiner(", ").setEmptyValue("none");
    result.first().choice().options().forEach((key, value) -> options.add(key + "\n= " + value));
    return options.toString();
  }
}
