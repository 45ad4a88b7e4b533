package dev.simkit.networks.internal.report;

import dev.simkit.api.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The lines of text that sum up a run. A subclass adds them in its constructor. */
public abstract class NetworkSummary {
  /** One result of one LP. */
  protected record Metric(String lp, String name, double value) {}

  protected final Report report;
  private final List<String> lines = new ArrayList<>();

  protected NetworkSummary(Report report) {
    this.report = report;
  }

  public final List<String> lines() {
    return List.copyOf(lines);
  }

  protected final long total(String name) {
    return report.totals().getOrDefault(name, 0L);
  }

  /** Returns, from all LPs, the results whose names pass a test. */
  protected final List<Metric> metrics(Predicate<String> test) {
    List<Metric> metrics = new ArrayList<>();
    for (Map.Entry<String, Map<String, Number>> lp : report.results().entrySet()) {
      for (Map.Entry<String, Number> result : lp.getValue().entrySet()) {
        if (test.test(result.getKey())) {
          metrics.add(new Metric(lp.getKey(), result.getKey(), result.getValue().doubleValue()));
        }
      }
    }
    return metrics;
  }

  /** Returns the first of the highest, if it is above 0. */
  protected static Optional<Metric> highest(List<Metric> metrics) {
    return metrics.stream().filter(m -> m.value > 0).max(Comparator.comparingDouble(Metric::value));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  protected final void add(String format, Object... values) {
    lines.add(String.format(Locale.ROOT, format, values));
  }
}
