package dev.simkit.experiments.internal.run;

import dev.simkit.api.Tick;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Templates;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Figure;
import dev.simkit.experiments.internal.plot.Fonts;
import dev.simkit.experiments.internal.plot.SeriesPlot;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a run's page says of its kernel: its progress in real time, and the LPs that held it back.
 */
final class ActivityReport {
  static final String FILES = "progress\\.(svg|png)";

  private static final int MOST_LPS = 10;

  private final ActivityLog log;
  private final ModelDefinition model;

  ActivityReport(ActivityLog log, ModelDefinition model) {
    this.log = log;
    this.model = model;
  }

  /** Writes the plot, and returns the values for the page. */
  Map<String, Object> write(OutputFolder folder, Tick tick, Consumer<String> warn) {
    return Map.of(
        "progress",
        progress(tick)
            .filter(any -> Fonts.available(warn, ""))
            .map(figure -> figure.picture().save(folder, "progress"))
            .stream()
            .toList(),
        "rollbacks",
        worst(log.rollbackCauses(), "Rollbacks caused"),
        "blocking",
        worst(log.blockingLps(), "Samples"));
  }

  private Optional<Figure> progress(Tick tick) {
    List<ActivityLog.Sample> samples =
        log.samples().stream().filter(sample -> sample.committedTicks() >= 0).toList();
    if (samples.size() < 2) {
      return Optional.empty();
    }
    return SeriesPlot.progress(
        samples.stream().map(sample -> (double) sample.nanos() / 1e9).toList(),
        samples.stream().map(ActivityLog.Sample::committedTicks).toList(),
        tick);
  }

  /** Returns a table of the LPs with the greatest counts, or none if there are no counts. */
  private List<Map<String, Object>> worst(Map<Integer, Long> counts, String heading) {
    double total = (double) counts.values().stream().mapToLong(Long::longValue).sum();
    List<List<String>> rows =
        counts.entrySet().stream()
            .sorted(
                Map.Entry.<Integer, Long>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry::getKey))
            .limit(MOST_LPS)
            .map(
                lp ->
                    List.of(
                        model.name(lp.getKey()),
                        Text.figure(lp.getValue()),
                        Text.format("%.1f%%", 100 * (double) lp.getValue() / total)))
            .toList();
    return rows.isEmpty()
        ? List.of()
        : List.of(Templates.table(new Table(List.of("LP", heading, "Share"), 1, rows)));
  }
}
