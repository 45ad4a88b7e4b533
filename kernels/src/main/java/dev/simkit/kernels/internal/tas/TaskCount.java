package dev.simkit.kernels.internal.tas;

import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.partition.Partitioning;

/**
 * Decides how finely to divide a model: more tasks balance better, but wait for each other more.
 */
public final class TaskCount {
  /** The most tasks for each worker. */
  static final int PER_WORKER = 4;

  /** A task must find this many events in its lookahead to be worth being scheduled by itself. */
  private static final double LEAST_EVENTS_PER_TURN = 600;

  private TaskCount() {}

  /**
   * Returns the finest automatic assignment whose tasks have enough to do; at least one a worker.
   */
  public static Assignment divide(ModelProfile profile, int workers) {
    int lps = profile.plan().model().size();
    for (int each = PER_WORKER; each > 1 && workers > 1; each /= 2) {
      if (each * workers <= lps && profile.isPiloted()) {
        // Cut by the pilot alone, all that it found quiet would be one task, which a hot spot that
        // moved there would serialise. With fewer tasks there is no slack for such doubt.
        Partitioning partitioning =
            each == PER_WORKER ? Partitioning.hedged() : Partitioning.automatic();
        Assignment assignment = Assignment.of(profile, partitioning, each * workers);
        if (assignment.eventsPerWindow() >= LEAST_EVENTS_PER_TURN) {
          return assignment;
        }
      }
    }
    // A model too large for a pilot has events enough.
    int parts = profile.isPiloted() || workers == 1 ? workers : PER_WORKER * workers;
    return Assignment.of(profile, Partitioning.automatic(), parts);
  }
}
