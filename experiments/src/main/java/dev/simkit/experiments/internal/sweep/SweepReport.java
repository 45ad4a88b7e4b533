package dev.simkit.experiments.internal.sweep;

import dev.simkit.experiments.internal.output.Csv;
import dev.simkit.experiments.internal.output.Estimate;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Templates;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Figure;
import dev.simkit.experiments.internal.plot.Fonts;
import dev.simkit.experiments.internal.plot.ValuePlot;
import dev.simkit.experiments.internal.workload.Variation;
import dev.simkit.kernels.internal.io.AtomicFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sweep's tables, plots and page. */
public final class SweepReport {
  private static final int MAX_PLOTS = 24;

  private final SweepResults results;
  private final Sweep sweep;
  private final List<Mean> means = new ArrayList<>();

  private record Mean(List<String> values, String metric, Estimate estimate, boolean identical) {}

  public SweepReport(SweepResults results) {
    this.results = results;
    sweep = results.sweep;
    for (String metric : results.metrics()) {
      for (int point = 0; point < sweep.points(); point++) {
        means.add(
            new Mean(
                sweep.valuesAt(point),
                metric,
                results.estimate(point, metric),
                results.isIdentical(point)));
      }
    }
  }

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
                        mean.identical ? "identical" : shown(mean.estimate.halfWidth())))
            .toList());
  }

  /** Replaces the report in a folder, warns of what may mislead in it, and returns its page. */
  public Path write(SweepFolder folder, Consumer<String> warn) {
    OutputFolder out = folder.output();
    out.remove(SweepFolder.REPORT);
    Csv.write(
        out.file("runs.csv"),
        join(sweep.keys(), "replication", "seed", "fingerprint", "metric", "value"),
        results.runs().stream().flatMap(this::rowsOf));
    Csv.write(
        out.file("summary.csv"),
        join(sweep.keys(), "metric", "runs", "mean", "stdDev", "low95", "high95"),
        means.stream().map(SweepReport::rowOf));
    List<Map<String, Object>> figures = new ArrayList<>();
    if (!sweep.vary().isEmpty() && Fonts.available(warn, "")) {
      figures(warn)
          .forEach(
              figure -> figures.add(figure.picture().save(out, "plot-" + (figures.size() + 1))));
    }
    Optional<String> identical = results.identicalReplications();
    results.warnings().forEach(warn);
    identical.ifPresent(warn);
    Path page = out.file("report.html");
    AtomicFile.write(
        page,
        Templates.fill(
            "sweep",
            Map.of(
                "title", sweep.workload().scenario(),
                "version", sweep.version(),
                "design",
                    Text.count(sweep.points(), "point")
                        + " with "
                        + Text.count(sweep.replications(), "replication")
                        + " each, from seed "
                        + sweep.workload().seed(),
                "problems", Stream.concat(results.gap().stream(), identical.stream()).toList(),
                "warnings", results.warnings(),
                "figures", figures,
                "means", Templates.table(table()))));
    return page;
  }

  private Stream<List<Object>> rowsOf(SweepResults.Row row) {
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

  /** Plots each metric against the first key, with a curve for each choice of the others. */
  private List<Figure> figures(Consumer<String> warn) {
    Variation axis = sweep.vary().get(0);
    int curves = sweep.points() / axis.values().size();
    if (curves > ValuePlot.MAX_CURVES || results.metrics().size() > MAX_PLOTS) {
      warn.accept(
          "the plots show at most %s metrics and %s curves; summary.csv has all"
              .formatted(MAX_PLOTS, ValuePlot.MAX_CURVES));
    }
    List<Figure> figures = new ArrayList<>();
    for (String metric : results.metrics().stream().limit(MAX_PLOTS).toList()) {
      ValuePlot plot = plotOver(axis);
      for (int first = 0; first < curves; first++) {
        plot.addEstimates(
            String.join(", ", sweep.settingsAt(first, 1)),
            IntStream.iterate(first, point -> point < sweep.points(), point -> point + curves)
                .mapToObj(point -> results.estimate(point, metric))
                .toList());
      }
      plot.figure(metric, "Mean, with its 95% confidence interval").ifPresent(figures::add);
    }
    return figures;
  }

  /** Plain numbers in rising order are drawn to scale. */
  private static ValuePlot plotOver(Variation axis) {
    List<Double> numbers =
        axis.values().stream()
            .filter(value -> value.matches("-?\\d{1,15}(\\.\\d+)?"))
            .map(Double::valueOf)
            .toList();
    return numbers.size() == axis.values().size()
            && numbers.equals(numbers.stream().sorted().toList())
        ? ValuePlot.overNumbers(axis.key(), numbers)
        : ValuePlot.overWords(axis.key(), axis.values());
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
