package dev.simkit.experiments.internal.sweep;

import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.output.Estimate;
import dev.simkit.experiments.internal.output.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chosen metrics of the runs that a sweep has made. */
public final class SweepResults {
  final Sweep sweep;
  private final List<Row> runs = new ArrayList<>();
  private final Set<String> metrics = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<Integer, List<Row>> byPoint = new HashMap<>();
  private int firstMissing = -1;

  /** One run's metrics. */
  public record Row(int run, String fingerprint, Map<String, Number> figures) {}

  private SweepResults(Sweep sweep) {
    this.sweep = sweep;
  }

  /**
   * Reads the runs, one at a time.
   *
   * @param chosen the metrics, or none for the totals
   * @throws InputException for a metric that no run has
   */
  public static SweepResults of(SweepFolder folder, List<String> chosen) {
    SweepResults results = new SweepResults(folder.sweep);
    for (int run = 0; run < folder.sweep.size(); run++) {
      Optional<StoredRun> stored = folder.read(run);
      stored.ifPresent(made -> results.add(made, chosen));
      if (stored.isEmpty() && results.firstMissing < 0) {
        results.firstMissing = run;
      }
    }
    for (String metric : results.runs.isEmpty() ? List.<String>of() : chosen) {
      if (!results.metrics.contains(metric)) {
        List<String> choices =
            folder.read(results.runs.get(0).run).stream()
                .flatMap(StoredRun::allMetrics)
                .distinct()
                .toList();
        throw new InputException(
            "the runs are kept, but there is an "
                + InputException.unknown("metric", metric, choices).getMessage());
      }
    }
    return results;
  }

  public List<Row> runs() {
    return runs;
  }

  /** Returns a line about the runs that are missing, if any are. */
  public Optional<String> gap() {
    return firstMissing < 0
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "the sweep is incomplete: %,d of %,d runs are missing, first the one with %s",
                sweep.size() - runs.size(), sweep.size(), sweep.describe(firstMissing)));
  }

  /** Returns a line about the points at which the seed changed nothing, if there are any. */
  Optional<String> identicalReplications() {
    List<Integer> points =
        IntStream.range(0, sweep.points()).filter(this::isIdentical).boxed().toList();
    if (points.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "all replications were identical"
            + where(points)
            + ": the seed changed nothing, so an interval of zero is no sign of precision."
            + " Make the model random (in the IP scenarios, jitter the start times with"
            + " --set stagger=100ms), or use --replications 1");
  }

  /** Returns whether a point has several runs, all with the same events and results. */
  boolean isIdentical(int point) {
    List<Row> rows = byPoint.getOrDefault(point, List.of());
    return rows.size() > 1 && rows.stream().map(Row::fingerprint).distinct().count() == 1;
  }

  private String where(List<Integer> points) {
    if (sweep.points() == 1) {
      return "";
    }
    if (points.size() == sweep.points()) {
      return " at every point";
    }
    return Text.format(
        " at %,d of %,d points, first the one with %s",
        points.size(), sweep.points(), String.join(", ", sweep.settingsAt(points.get(0), 0)));
  }

  List<String> metrics() {
    return List.copyOf(metrics);
  }

  /** Returns the runs' warnings, each once. */
  List<String> warnings() {
    return List.copyOf(warnings);
  }

  Estimate estimate(int point, String metric) {
    return Estimate.of(
        byPoint.getOrDefault(point, List.of()).stream()
            .flatMap(row -> Stream.ofNullable(row.figures.get(metric)))
            .mapToDouble(Number::doubleValue));
  }

  private void add(StoredRun run, List<String> chosen) {
    Map<String, Number> figures = new LinkedHashMap<>();
    (chosen.isEmpty() ? run.defaultMetrics() : chosen.stream())
        .forEach(metric -> run.figure(metric).ifPresent(value -> figures.put(metric, value)));
    Row row = new Row(run.run(), run.fingerprint(), figures);
    metrics.addAll(figures.keySet());
    warnings.addAll(run.warnings());
    runs.add(row);
    byPoint.computeIfAbsent(run.run() / sweep.replications(), point -> new ArrayList<>()).add(row);
  }
}
