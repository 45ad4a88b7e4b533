package dev.simkit.kernels.internal.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Combines a kernel's figures over its stretches. A figure that is neither listed nor a {@link
 * Ratio} keeps its last value.
 */
final class KernelStats {
  private static final Set<String> SUMS =
      Set.of(
          "blockedSeconds",
          "gvtRounds",
          "passes",
          "visits",
          "nullMessages",
          "taskTurns",
          "migrations",
          "rollbacks",
          "rolledBackEvents",
          "savedEvents",
          "unsavedEvents",
          "antiMessages",
          "stateCopies",
          "coastedEvents",
          "searchSeconds",
          "tableSeconds",
          "remoteEvents",
          "eventFrames",
          "clockFrames",
          "roundFrames");
  private static final Set<String> MAXIMA =
      Set.of("workers", "peakEvents", "maxRollbackLength", "periodicLps");

  private final Map<String, Object> figures = new LinkedHashMap<>();

  void add(Map<String, Object> stretch) {
    stretch.forEach(
        (name, value) -> figures.merge(name, value, (before, next) -> combine(name, before, next)));
  }

  private static Object combine(String name, Object before, Object next) {
    if (before instanceof Ratio one && next instanceof Ratio other) {
      return one.plus(other.part(), other.whole());
    }
    if (before instanceof Long one && next instanceof Long other) {
      return SUMS.contains(name)
          ? one + other
          : MAXIMA.contains(name) ? Math.max(one, other) : other;
    }
    if (before instanceof Double one && next instanceof Double other && SUMS.contains(name)) {
      return one + other;
    }
    return next;
  }

  Map<String, Object> toMap() {
    Map<String, Object> shown = new LinkedHashMap<>(figures);
    shown.replaceAll((name, figure) -> figure instanceof Ratio ratio ? ratio.value() : figure);
    return Collections.unmodifiableMap(shown);
  }

  /** Returns the value to report for a count that is to be summed, whether or not it is listed. */
  long total(String name, long count) {
    return !SUMS.contains(name) && figures.get(name) instanceof Long before
        ? before + count
        : count;
  }
}
