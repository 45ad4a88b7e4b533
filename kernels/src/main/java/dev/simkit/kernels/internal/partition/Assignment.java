package dev.simkit.kernels.internal.partition;

/**
 * A model divided into parts.
 *
 * @param partOf each LP's part
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Assignment(ModelProfile survey, int[] partOf, int parts) {
  public static Assignment of(ModelProfile survey, Partitioning partitioning, int parts) {
    return new Assignment(survey, partitioning.assign(survey, parts), parts);
  }

  /** Measures it against the pilot's load. */
  public Quality quality() {
    return Quality.of(survey.plan().channels(), survey.load(), partOf, parts);
  }

  /** Returns about how many events a part can run before it may need to hear from another. */
  public double eventsPerWindow() {
    Quality quality = quality();
    double eventsPerTick = (double) quality.events() / (double) survey.load().spanTicks();
    return eventsPerTick * (double) quality.cutLookaheadTicks() / parts;
  }
}
