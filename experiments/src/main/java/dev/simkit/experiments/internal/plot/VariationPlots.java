package dev.simkit.experiments.internal.plot;

import dev.simkit.experiments.internal.output.Groups;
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
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The plots of one scenario against a varied parameter. Its values are evenly spaced, in the order
 * given, since they may be words, carry units, or run from 0 over several powers of ten.
 */
public final class VariationPlots {
  /** Past this many curves, only each kernel's greatest thread count is drawn. */
  private static final int MOST_CURVES = 9;

  private final List<WorkloadResults> workloads;
  private final String key;
  private final CurveStyles styles;
  private final List<ConfigurationResults> all;

  public VariationPlots(List<WorkloadResults> workloads, String key, CurveStyles styles) {
    this.workloads = workloads;
    this.key = key;
    this.styles = styles;
    all = workloads.stream().flatMap(workload -> workload.results().stream()).toList();
  }

  public List<Plot> plots() {
    RateUnit unit = RateUnit.of(all);
    List<ConfigurationResults> shown = shown();
    String speedup = "Times the splay tree";
    return Stream.of(
            plot(
                Kind.SPEEDUP_OVER_FASTEST,
                "Times the fastest on 1 thread",
                withIdeal(curves(shown, WorkloadResults::overFastestOnOneThread))),
            plot(Kind.SPEEDUP, speedup, withIdeal(curves(shown, WorkloadResults::overSplayTree))),
            plot(
                Kind.EVENT_RATE,
                unit.axisTitle(),
                curves(shown, (workload, r) -> Optional.of(r.rate().dividedBy(unit.factor())))),
            plot(
                Kind.SAFE_EVENTS,
                "Probability of finding a safe event",
                curves(shown, (workload, r) -> r.statistic("safeEventProbability"))),
            plot(Kind.PREDICTED_SPEEDUP, speedup, predictions(shown)))
        .filter(plot -> !plot.curves().isEmpty())
        .toList();
  }

  /** Returns one result for each curve. */
  private List<ConfigurationResults> shown() {
    List<ConfigurationResults> series =
        Groups.by(all, VariationPlots::label).stream().map(same -> same.get(0)).toList();
    int most = series.stream().mapToInt(result -> result.first().threads()).max().orElse(1);
    List<ConfigurationResults> several = withThreads(series, Math.min(2, most));
    return several.size() <= MOST_CURVES ? several : withThreads(series, most);
  }

  private static List<ConfigurationResults> withThreads(
      List<ConfigurationResults> series, int least) {
    return series.stream()
        .filter(result -> !result.first().parallel() || result.first().threads() >= least)
        .toList();
  }

  /** Adds the level of linear speedup on the most threads that had a core each. */
  private List<Curve> withIdeal(List<Curve> curves) {
    int threads =
        all.stream()
            .map(ConfigurationResults::first)
            .filter(run -> !run.oversubscribed())
            .mapToInt(TimedRun::threads)
            .max()
            .orElse(1);
    if (threads > 1 && !curves.isEmpty()) {

      List<Point> ends = List.of(new Point(0, threads), new Point(workloads.size() - 1, threads));
      curves.add(new Curve("Linear speedup on " + threads + " (ideal)", CurveStyle.ideal(), ends));
    }
    return curves;
  }

  private List<Curve> predictions(List<ConfigurationResults> shown) {
    List<Curve> curves = new ArrayList<>();
    for (ConfigurationResults series : shown) {
      for (Curve curve :
          curves(List.of(series), (workload, r) -> r.statistic("predictedSpeedup"))) {
        curves.addAll(curves(List.of(series), WorkloadResults::overSplayTree));
        curves.add(
            new Curve(curve.label() + ", predicted", curve.style().projected(), curve.points()));
      }
    }
    return curves;
  }

  private List<Curve> curves(
      List<ConfigurationResults> shown,
      BiFunction<WorkloadResults, ConfigurationResults, Optional<Interval>> figure) {
    List<Curve> curves = new ArrayList<>();
    for (ConfigurationResults series : shown) {
      String label = label(series);
      List<Point> points = new ArrayList<>();
      for (int index = 0; index < workloads.size(); index++) {
        WorkloadResults workload = workloads.get(index);
        double x = index;
        workload.results().stream()
            .filter(result -> label(result).equals(label))
            .flatMap(result -> figure.apply(workload, result).stream())
            .forEach(y -> points.add(new Point(x, y)));
      }
      if (!points.isEmpty()) {
        curves.add(new Curve(label, styles.of(series.first().kernel(), label), points));
      }
    }
    return curves;
  }

  private Plot plot(Kind kind, String yTitle, List<Curve> curves) {
    List<String> values = workloads.stream().map(workload -> workload.first().value()).toList();
    Axis axis = Axis.evenlySpaced(key + " (values evenly spaced)", values);
    return new Plot(kind, workloads.get(0).first().scenario(), axis, yTitle, curves);
  }

  private static String label(ConfigurationResults result) {
    TimedRun run = result.first();
    String threads = run.parallel() ? ", " + run.describeThreads() : "";
    return result.label() + threads + (run.oversubscribed() ? " (oversubscribed)" : "");
  }
}
