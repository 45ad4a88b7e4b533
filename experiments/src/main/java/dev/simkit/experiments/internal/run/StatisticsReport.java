package dev.simkit.experiments.internal.run;

import dev.simkit.api.Report;
import dev.simkit.api.Tick;
import dev.simkit.api.TimeSeries.Point;
import dev.simkit.experiments.internal.output.Csv;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Templates;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Fonts;
import dev.simkit.experiments.internal.plot.SeriesPlot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What any model's merged statistics and time series add to a run's folder and its page. */
final class StatisticsReport {
  static final String FILES = "(merged|time-series)\\.csv|time-series-\\d+\\.(svg|png)";
  private static final int MOST_PLOTS = 24;
  private static final int MOST_ROWS = 15;
  private static final List<String> COLUMNS =
      List.of("count", "mean", "stdDev", "min", "p50", "p90", "p99", "max");

  private final Report report;
  private final OutputFolder folder;

  StatisticsReport(Report report, OutputFolder folder) {
    this.report = report;
    this.folder = folder;
  }

  /** Writes the tables and plots, and returns the values for the page. */
  Map<String, Object> write(Consumer<String> warn) {
    return Map.of(
        "merged", report.merged().isEmpty() ? List.of() : List.of(writeMerged()),
        "series", report.series().isEmpty() ? List.of() : List.of(writeSeries(warn)));
  }

  private Map<String, Object> writeMerged() {
    Csv.write(
        folder.file("merged.csv"),
        List.of("metric", "value"),
        report.merged().entrySet().stream()
            .map(figure -> List.<Object>of(figure.getKey(), figure.getValue())));
    Map<String, Map<String, String>> byName = new LinkedHashMap<>();
    report
        .merged()
        .forEach(
            (metric, value) -> {
              int dot = metric.lastIndexOf('.');
              byName
                  .computeIfAbsent(metric.substring(0, dot), name -> new LinkedHashMap<>())
                  .put(metric.substring(dot + 1), Text.figure(value));
            });
    List<List<String>> rows =
        byName.entrySet().stream()
            .limit(MOST_ROWS)
            .map(
                row ->
                    Stream.concat(
                            Stream.of(row.getKey()),
                            COLUMNS.stream().map(column -> row.getValue().getOrDefault(column, "")))
                        .toList())
            .toList();
    List<String> headings = Stream.concat(Stream.of("Statistic"), COLUMNS.stream()).toList();
    return Map.of(
        "table", Templates.table(new Table(headings, 1, rows)),
        "count", Text.count(byName.size(), "statistic"));
  }

  private Map<String, Object> writeSeries(Consumer<String> warn) {
    Csv.write(
        folder.file("time-series.csv"),
        List.of("series", "lp", "fromSeconds", "toSeconds", "count", "mean", "min", "max"),
        report.series().entrySet().stream()
            .flatMap(
                series ->
                    series.getValue().entrySet().stream()
                        .flatMap(lp -> rows(series.getKey(), lp.getKey(), lp.getValue()))));
    List<Map<String, Object>> figures = new ArrayList<>();
    if (Fonts.available(warn, "")) {
      report.series().entrySet().stream()
          .flatMap(
              series -> SeriesPlot.of(series.getKey(), series.getValue(), report.tick()).stream())
          .limit(MOST_PLOTS)
          .forEachOrdered(
              figure ->
                  figures.add(
                      figure.picture().save(folder, "time-series-" + (figures.size() + 1))));
    }
    return Map.of(
        "figures", figures, "count", figures.size() + " of " + report.series().size() + " series");
  }

  private Stream<List<Object>> rows(String series, String lp, List<Point> points) {
    Tick tick = report.tick();
    return points.stream()
        .map(
            point ->
                List.<Object>of(
                    series,
                    lp,
                    tick.toSeconds(point.startTime()),
                    tick.toSeconds(point.endTime()),
                    point.count(),
                    point.mean(),
                    point.min(),
                    point.max()));
  }
}
