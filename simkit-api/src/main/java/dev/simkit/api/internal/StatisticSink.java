package dev.simkit.api.internal;

import dev.simkit.api.TimeSeries;
import java.util.List;

/** Takes what LPs add to a report beside their own figures. None of it enters the fingerprint. */
public interface StatisticSink {
  /** Takes observations to merge with those of other LPs. They are valid only during the call. */
  void summary(int lp, String name, ObservationSummary summary);

  void series(int lp, String name, List<TimeSeries.Point> points);

  /**
   * Takes a warning that holds only if the whole run has drained, which an LP cannot know. Its
   * words can follow the name of one LP or of several.
   */
  void warning(int lp, String text);
}
