package dev.simkit.cli.internal.sweep;

import dev.simkit.benchmarks.internal.compare.Variation;
import dev.simkit.benchmarks.internal.report.Templates;
import dev.simkit.benchmarks.internal.run.Table;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.run.WholeFile;
import dev.simkit.cli.internal.output.Csv;
import dev.simkit.cli.internal.output.Folder;
import dev.simkit.cli.internal.output.Html;
import dev.simkit.cli.internal.output.LineChart;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sweep's tables, plots and page. */
public final class SweepReport {
  private static final int MAX_PLOTS = 24;

  private final Findings findings;
  private final Sweep sweep;
  private final List<Mean> means = new ArrayList<>();

  private record Mean(List<String> values, String metric, Estimate estimate) {}

  /** Works out the means. */
  public SweepReport(Findings findings) {
    this.findings = findings;
    sweep = findings.sweep;
    for (String metric : findings.metrics()) {
      for (int point = 0; point < sweep.points(); point++) {
        means.add(new Mean(sweep.valuesAt(point), metric, findings.estimate(point, metric)));
      }
    }
  }

  /** Returns the means, for people. */
  public Table table() {
    return new Table(
        join(sweep.keys(), "metric", "runs", "mean", "+- (95%)"),
        sweep.vary().size() + 1,
        means.stream()
            .map(
                mean ->
                    join(
                        mean.values,
                        mean.metric,
                        Long.toString(mean.estimate.count()),
                        shown(mean.estimate.mean()),
                        shown(mean.estimate.halfWidth())))
            .toList());
  }

  /** Replaces the report in a folder, and returns its page. */
  public Path write(SweepFolder folder, Consumer<String> warn) {
    Path path = folder.path();
    Folder.remove(path, SweepFolder.REPORT);
    Csv.write(
        path.resolve("runs.csv"),
        join(sweep.keys(), "replication", "seed", "fingerprint", "metric", "value"),
        findings.runs().stream().flatMap(this::rowsOf));
    Csv.write(
        path.resolve("summary.csv"),
        join(sweep.keys(), "metric", "runs", "mean", "stdDev", "low95", "high95"),
        means.stream().map(SweepReport::rowOf));
    List<Map<String, Object>> figures = new ArrayList<>();
    for (LineChart chart :
        sweep.vary().isEmpty() || !LineChart.canDraw(warn) ? List.<LineChart>of() : charts(warn)) {
      String name = "plot-" + (figures.size() + 1);
      byte[] svg = chart.svg();
      WholeFile.write(path.resolve(name + ".svg"), svg);
      WholeFile.write(path.resolve(name + ".png"), chart.png());
      figures.add(Html.figure(chart.title() + ", also saved as " + name + ".svg and .png", svg));
    }
    Path page = path.resolve("report.html");
    WholeFile.write(
        page,
        Html.page(
            "sweep",
            Map.of(
                "name", sweep.workload().scenario(),
                "version", sweep.version(),
                "design",
                    Text.count(sweep.points(), "point")
                        + " with "
                        + Text.count(sweep.replications(), "replication")
                        + " each, from seed "
                        + sweep.workload().seed(),
                "problems", findings.gap().stream().toList(),
                "figures", figures,
                "means", Templates.table(table()))));
    return page;
  }

  private Stream<List<Object>> rowsOf(Findings.Row row) {
    List<String> values = sweep.valuesAt(row.run() / sweep.replications());
    return row.figures().entrySet().stream()
        .map(
            figure ->
                SweepReport.<Object>join(
                    values,
                    row.run() % sweep.replications() + 1,
                    sweep.seedOf(row.run()),
                    row.fingerprint(),
                    figure.getKey(),
                    figure.getValue()));
  }

  private static List<Object> rowOf(Mean mean) {
    Estimate of = mean.estimate;
    return join(
        mean.values,
        mean.metric,
        of.count(),
        of.mean(),
        of.standardDeviation(),
        of.mean() - of.halfWidth(),
        of.mean() + of.halfWidth());
  }

  /**
   * Returns a chart for each metric against the first key, with a curve for each choice of the
   * others.
   */
  private List<LineChart> charts(Consumer<String> warn) {
    Variation axis = sweep.vary().get(0);
    int curves = sweep.points() / axis.values().size();
    if (curves > LineChart.MAX_CURVES || findings.metrics().size() > MAX_PLOTS) {
      warn.accept(
          "the plots show at most %s metrics and %s curves; summary.csv has all"
              .formatted(MAX_PLOTS, LineChart.MAX_CURVES));
    }
    return findings.metrics().stream()
        .limit(MAX_PLOTS)
        .map(
            metric ->
                new LineChart(
                    metric,
                    axis.key(),
                    "Mean, with its 95% confidence interval",
                    places(axis),
                    IntStream.range(0, curves)
                        .mapToObj(first -> curve(metric, first, curves))
                        .filter(curve -> curve.y().stream().anyMatch(Double::isFinite))
                        .limit(LineChart.MAX_CURVES)
                        .toList()))
        .filter(chart -> !chart.curves().isEmpty())
        .toList();
  }

  private LineChart.Curve curve(String metric, int firstPoint, int step) {
    List<Estimate> estimates =
        IntStream.iterate(firstPoint, point -> point < sweep.points(), point -> point + step)
            .mapToObj(point -> findings.estimate(point, metric))
            .toList();
    return new LineChart.Curve(
        String.join(", ", sweep.settingsAt(firstPoint, 1)),
        estimates.stream().map(Estimate::mean).toList(),
        estimates.stream()
            .map(estimate -> estimate.count() < 2 ? 0 : estimate.halfWidth())
            .toList());
  }

  /** Plain numbers in rising order are drawn to scale. */
  private static List<?> places(Variation axis) {
    if (!axis.values().stream().allMatch(value -> value.matches("-?\\d{1,15}(\\.\\d+)?"))) {
      return axis.values();
    }
    List<Double> numbers = axis.values().stream().map(Double::valueOf).toList();
    return numbers.equals(numbers.stream().sorted().toList()) ? numbers : axis.values();
  }

  private static String shown(double value) {
    return Double.isNaN(value) ? "-" : Text.figure(value);
  }

  @SafeVarargs
  private static <T> List<T> join(List<? extends T> first, T... rest) {
    List<T> all = new ArrayList<>(first);
    for (T item : rest) {
      all.add(item);
    }
    return all;
  }
}
