package dev.simkit.kernels.internal.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Combines a kernel's figures over its stretches. A figure that is not listed keeps its last value.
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

  /** Weighted by the stretches' events. */
  private static final Set<String> MEANS =
      Set.of(
          "eventsPerVisit",
          "meanRollbackLength",
          "committedShare",
          "parallelShare",
          "eventsPerClaim",
          "safeEventProbability",
          "predictedSpeedup",
          "measuredSpeedup");

  private static final String MEAN_OVER_TIME = "meanActiveWorkers";

  private final Map<String, Object> figures = new LinkedHashMap<>();
  private long events;
  private double seconds;

  void add(KernelOutcome outcome, double itsSeconds) {
    seconds += itsSeconds;
    double shareOfTime = seconds > 0 ? itsSeconds / seconds : 1;
    events += outcome.committedEvents();
    double weight = (double) outcome.committedEvents() / (double) Math.max(1, events);
    outcome
        .stats()
        .forEach(
            (name, value) ->
                figures.merge(
                    name,
                    value,
                    (before, next) ->
                        combine(
                            name,
                            before,
                            next,
                            name.equals(MEAN_OVER_TIME) ? shareOfTime : weight)));
  }

  private static Object combine(String name, Object before, Object next, double weight) {
    if (before instanceof Long one && next instanceof Long other) {
      return SUMS.contains(name)
          ? one + other
          : MAXIMA.contains(name) ? Math.max(one, other) : other;
    }
    if (before instanceof Double one && next instanceof Double other) {
      return SUMS.contains(name)
          ? one + other
          : MEANS.contains(name) || name.equals(MEAN_OVER_TIME)
              ? one + weight * (other - one)
              : other;
    }
    return next;
  }

  Map<String, Object> toMap() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(figures));
  }

  /** Returns the value to report for a count that is to be summed, whether or not it is listed. */
  long total(String name, long count) {
    return !SUMS.contains(name) && figures.get(name) instanceof Long before
        ? before + count
        : count;
  }
}
