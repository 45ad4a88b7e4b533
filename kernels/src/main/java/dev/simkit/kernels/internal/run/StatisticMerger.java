package dev.simkit.kernels.internal.run;

import dev.simkit.api.Results;
import dev.simkit.api.StopReason;
import dev.simkit.api.TimeSeries;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.api.internal.ObservationSummary;
import dev.simkit.api.internal.StatisticSink;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes the parts of a report that span LPs: merged tallies and histograms, time series, and one
 * warning for a mistake that many have made. It must be given the LPs in order of id, so that no
 * partition changes a bit of a sum.
 */
public final class StatisticMerger implements StatisticSink {
  private static final int MAX_WARNINGS = 10;

  private record Culprits(int first, int count) {}

  private final ModelDefinition model;

  /** A name that is both a tally's and a histogram's has nothing. */
  private final Map<String, Optional<ObservationSummary>> summaries = new LinkedHashMap<>();

  private final Map<String, Map<String, List<TimeSeries.Point>>> series = new LinkedHashMap<>();
  private final Map<String, Culprits> warnings = new LinkedHashMap<>();

  public StatisticMerger(ModelDefinition model) {
    this.model = model;
  }

  @Override
  public void summary(int lp, String name, ObservationSummary summary) {
    Optional<ObservationSummary> soFar = summaries.get(name);
    if (soFar == null) {
      summaries.put(name, Optional.of(summary.copy()));
    } else if (soFar.isPresent()) {
      summaries.put(name, soFar.get().plus(summary));
    }
  }

  @Override
  public void series(int lp, String name, List<TimeSeries.Point> points) {
    series.computeIfAbsent(name, same -> new LinkedHashMap<>()).put(model.name(lp), points);
  }

  @Override
  public void warning(int lp, String text) {
    warnings.merge(
        text, new Culprits(lp, 1), (old, next) -> new Culprits(old.first, old.count + 1));
  }

  public Map<String, Number> merged() {
    Map<String, Number> figures = new LinkedHashMap<>();
    Results out =
        new Results() {
          @Override
          public void count(String name, long value) {
            figures.put(name, value);
          }

          @Override
          public void value(String name, double value) {
            figures.put(name, value);
          }

          @Override
          public void total(String name, long amount) {
            throw new UnsupportedOperationException("a summary has no totals");
          }
        };
    summaries.forEach((name, merged) -> merged.ifPresent(summary -> summary.report(name, out)));
    return Collections.unmodifiableMap(figures);
  }

  public Map<String, Map<String, List<TimeSeries.Point>>> allSeries() {
    Map<String, Map<String, List<TimeSeries.Point>>> all = new LinkedHashMap<>();
    series.forEach((name, byLp) -> all.put(name, Collections.unmodifiableMap(byLp)));
    return Collections.unmodifiableMap(all);
  }

  /** Returns a run's other warnings, followed by the first few of these if it has drained. */
  public List<String> warningsAfter(Collection<String> others, StopReason reason) {
    List<String> all = new ArrayList<>(others);
    if (reason == StopReason.DRAINED) {
      warnings.entrySet().stream()
          .limit(MAX_WARNINGS)
          .forEach(warning -> all.add(nameOf(warning.getValue()) + " " + warning.getKey()));
      if (warnings.size() > MAX_WARNINGS) {
        all.add("warnings of waiting processes left out: " + (warnings.size() - MAX_WARNINGS));
      }
    }
    return List.copyOf(all);
  }

  private String nameOf(Culprits culprits) {
    int others = culprits.count - 1;
    return model.name(culprits.first)
        + (others == 0 ? "" : " and " + others + (others == 1 ? " other LP" : " other LPs"));
  }
}
