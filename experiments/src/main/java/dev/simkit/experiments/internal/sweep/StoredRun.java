package dev.simkit.experiments.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A finished run, with all its figures, so that a metric can be chosen afterwards.
 *
 * @param sweep a digest of the sweep that it belongs to
 */
public record StoredRun(
    int formatVersion,
    String sweep,
    int run,
    String fingerprint,
    long committedEvents,
    Map<String, Long> totals,
    Map<String, Map<String, Number>> results,
    Map<String, Number> merged,
    List<String> warnings) {
  private static final String MERGED = "merged:";
  static final String EVENTS = "committedEvents";

  StoredRun belongingTo(String digest) {
    return new StoredRun(
        formatVersion,
        digest,
        run,
        fingerprint,
        committedEvents,
        totals,
        results,
        merged,
        warnings);
  }

  /**
   * Returns a total, one LP's result ({@code LP:NAME}), a figure of merged statistics ({@code
   * merged:NAME}), or a result's mean over LPs.
   */
  Optional<Number> figure(String metric) {
    if (metric.equals(EVENTS)) {
      return Optional.of(committedEvents);
    }
    if (totals.containsKey(metric)) {
      return Optional.of(totals.get(metric));
    }
    for (int colon = metric.indexOf(':'); colon >= 0; colon = metric.indexOf(':', colon + 1)) {
      Number own =
          results
              .getOrDefault(metric.substring(0, colon), Map.of())
              .get(metric.substring(colon + 1));
      if (own != null) {
        return Optional.of(own);
      }
    }
    if (metric.startsWith(MERGED)) {
      return Optional.ofNullable(merged.get(metric.substring(MERGED.length())));
    }
    return results.values().stream()
        .flatMap(figures -> Stream.ofNullable(figures.get(metric)))
        .mapToDouble(Number::doubleValue)
        .average()
        .stream()
        .<Number>mapToObj(Double::valueOf)
        .findFirst();
  }

  Stream<String> defaultMetrics() {
    return Stream.concat(totals.keySet().stream(), Stream.of(EVENTS));
  }

  Stream<String> allMetrics() {
    return Stream.of(
            defaultMetrics(),
            results.values().stream().flatMap(figures -> figures.keySet().stream()),
            merged.keySet().stream().map(name -> MERGED + name))
        .flatMap(names -> names);
  }
}
