package dev.simkit.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** What a run produced. Its maps are ordered and unmodifiable. Only SimKit implements this. */
public interface Report {
  /** Returns the name of the kernel that ran last; {@link #stretches} lists all. */
  String kernel();

  /** Returns the threads that it was given; 1 for a sequential kernel. */
  int threads();

  /** Returns the seed. */
  long seed();

  /** Returns the unit of the model's times. */
  Tick tick();

  /** Returns why the run stopped. */
  StopReason stopReason();

  /** Returns whether the run is at its end, and was neither paused nor interrupted before it. */
  default boolean isFinished() {
    return stopReason() != StopReason.INTERRUPTED && stopReason() != StopReason.PAUSED;
  }

  /**
   * Returns the time that the results are for, in ticks: what {@link Lp#now} gave as LPs reported.
   */
  default long time() {
    return lastEventTime().orElse(0);
  }

  /** Returns the name of the LP whose {@link Event#endRun} ended the run, if one did. */
  default Optional<String> endedBy() {
    return Optional.empty();
  }

  /** Returns what ran which events, in order, including those before a checkpoint. */
  default List<Stretch> stretches() {
    return List.of();
  }

  /** Returns the time of the last event, if there was one. */
  OptionalLong lastEventTime();

  /** Returns 16 hex digits that hash every LP's committed events and final results. */
  String fingerprint();

  /** Returns the number of events that count, which is the same on every kernel. */
  long committedEvents();

  /** Returns the number of events run, including any that were undone. */
  long processedEvents();

  /** Returns the real time that the events took: the sum over the {@link #stretches}. */
  double wallSeconds();

  /** Returns the real time spent in building, checking and partitioning. */
  double setupSeconds();

  /** Returns committed events per second of {@link #wallSeconds()}. */
  default double eventsPerSecond() {
    return wallSeconds() > 0 ? (double) committedEvents() / wallSeconds() : 0;
  }

  /** Returns the model's size: {@code lps}, and whatever it gave {@link Model#fact}. */
  Map<String, Long> model();

  /** Returns the sums that LPs made with {@link Results#total}. */
  Map<String, Long> totals();

  /** Returns the {@code Long} and {@code Double} figures of each LP that reported any, by name. */
  Map<String, Map<String, Number>> results();

  /**
   * Returns one figure of one LP.
   *
   * @throws InputException if there is no such LP or figure
   */
  default Number result(String lp, String metric) {
    Map<String, Number> figures = results().get(lp);
    if (figures == null) {
      throw InputException.unknown("LP with results", lp, results().keySet());
    }
    Number figure = figures.get(metric);
    if (figure == null) {
      throw InputException.unknown("result of " + lp, metric, figures.keySet());
    }
    return figure;
  }

  /**
   * Returns the figures of the tallies and histograms, such as {@code wait.mean}, with all those of
   * one name taken together, whichever LPs they belong to. A name that is a tally's in one LP and a
   * histogram's in another is left out.
   */
  default Map<String, Number> merged() {
    return Map.of();
  }

  /** Returns the points of each {@link TimeSeries}, by its name and then by that of its LP. */
  default Map<String, Map<String, List<TimeSeries.Point>>> series() {
    return Map.of();
  }

  /** Returns the kernel's own figures, numbers and strings, which vary from run to run. */
  Map<String, Object> kernelStats();

  /** Returns what the kernel wants the user to know, such as why the run was slow. */
  List<String> warnings();
}
