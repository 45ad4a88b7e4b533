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
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The plots of one scenario against a varied parameter. Its values are evenly spaced, in the order
 * given, since they may be words, carry units, or run from 0 over several powers of ten.
 */
public final class VariationPlots {
  /** Past this many curves, only each kernel's greatest thread count is drawn. */
  private static final int MOST_CURVES = 9;

  private final List<Heat> heats;
  private final String key;
  private final Looks looks;
  private final List<Result> all;

  /** Takes a heat for each value, and the parameter's name. */
  public VariationPlots(List<Heat> heats, String key, Looks looks) {
    this.heats = heats;
    this.key = key;
    this.looks = looks;
    all = heats.stream().flatMap(heat -> heat.results().stream()).toList();
  }

  /** Returns those that have something to show. */
  public List<Plot> plots() {
    Scale scale = Scale.of(all);
    List<Result> shown = shown();
    String speedup = "Speedup over CelKit (times)";
    return Stream.of(
            plot(Kind.SPEEDUP, speedup, withIdeal(curves(shown, Heat::speedup))),
            plot(
                Kind.EVENT_RATE,
                scale.axisTitle(),
                curves(shown, (heat, r) -> Optional.of(r.rate().dividedBy(scale.factor())))),
            plot(
                Kind.SAFE_EVENTS,
                "Probability of finding a safe event",
                curves(shown, (heat, r) -> r.statistic("safeEventProbability"))),
            plot(Kind.PREDICTED_SPEEDUP, speedup, predictions(shown)))
        .filter(plot -> !plot.curves().isEmpty())
        .toList();
  }

  /** Returns one result for each curve. */
  private List<Result> shown() {
    List<Result> series =
        Study.group(all, VariationPlots::label).stream().map(same -> same.get(0)).toList();
    int most = series.stream().mapToInt(result -> result.first().threads()).max().orElse(1);
    List<Result> several = withThreads(series, Math.min(2, most));
    return several.size() <= MOST_CURVES ? several : withThreads(series, most);
  }

  private static List<Result> withThreads(List<Result> series, int least) {
    return series.stream()
        .filter(result -> !result.first().parallel() || result.first().threads() >= least)
        .toList();
  }

  /** Adds the level of linear speedup on the most threads that had a core each. */
  private List<Curve> withIdeal(List<Curve> curves) {
    int threads =
        all.stream()
            .map(Result::first)
            .filter(run -> !run.oversubscribed())
            .mapToInt(Run::threads)
            .max()
            .orElse(1);
    if (threads > 1 && !curves.isEmpty()) {
      Spread level = Spread.of(threads);
      List<Point> ends = List.of(new Point(0, level), new Point(heats.size() - 1, level));
      curves.add(new Curve("Linear speedup, " + threads + " threads (ideal)", Look.ideal(), ends));
    }
    return curves;
  }

  private List<Curve> predictions(List<Result> shown) {
    List<Curve> curves = new ArrayList<>();
    for (Result series : shown) {
      for (Curve curve : curves(List.of(series), (heat, r) -> r.statistic("predictedSpeedup"))) {
        curves.addAll(curves(List.of(series), Heat::speedup));
        curves.add(
            new Curve(curve.label() + ", predicted", curve.look().projected(), curve.points()));
      }
    }
    return curves;
  }

  private List<Curve> curves(
      List<Result> shown, BiFunction<Heat, Result, Optional<Spread>> figure) {
    List<Curve> curves = new ArrayList<>();
    for (Result series : shown) {
      String label = label(series);
      List<Point> points = new ArrayList<>();
      for (int index = 0; index < heats.size(); index++) {
        Heat heat = heats.get(index);
        double x = index;
        heat.results().stream()
            .filter(result -> label(result).equals(label))
            .flatMap(result -> figure.apply(heat, result).stream())
            .forEach(y -> points.add(new Point(x, y)));
      }
      if (!points.isEmpty()) {
        curves.add(new Curve(label, looks.of(series.first().kernel(), label), points));
      }
    }
    return curves;
  }

  private Plot plot(Kind kind, String yTitle, List<Curve> curves) {
    List<String> values = heats.stream().map(heat -> heat.first().value()).toList();
    Axis axis = Axis.evenlySpaced(key + " (values evenly spaced)", values);
    return new Plot(kind, heats.get(0).first().scenario(), axis, yTitle, curves);
  }

  private static String label(Result result) {
    Run run = result.first();
    String threads = run.parallel() ? ", " + Text.count(run.threads(), "thread") : "";
    return result.label() + threads + (run.oversubscribed() ? " (oversubscribed)" : "");
  }
}
