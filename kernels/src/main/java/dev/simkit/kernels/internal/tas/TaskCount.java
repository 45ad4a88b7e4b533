package dev.simkit.kernels.internal.tas;

import dev.simkit.kernels.internal.partition.Assignment;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.partition.Partitioning;

/** Chooses the number of tasks: more tasks balance better, but wait for each other more. */
public final class TaskCount {
  /** The most tasks for each worker. */
  static final int PER_WORKER = 4;

  /** A task must find this many events in its lookahead to be worth being scheduled by itself. */
  private static final double MIN_EVENTS_PER_TURN = 600;

  /**
   * Where any LP may send to any, each task waits for all the others, so very many gain nothing.
   */
  private static final int MAX_WITH_ALL_PAIRS = 32;

  private TaskCount() {}

  /** Returns the most tasks that each have enough work, but at least one for each worker. */
  public static Assignment divide(ModelProfile profile, int workers) {
    int lps = profile.plan().model().size();
    int most =
        profile.plan().channels().hasAllPairs()
            ? Math.max(workers, MAX_WITH_ALL_PAIRS)
            : Integer.MAX_VALUE;
    for (int each = PER_WORKER; each > 1 && workers > 1; each /= 2) {
      if (each * workers <= Math.min(lps, most) && profile.isPiloted()) {
        // With the pilot's weights alone, all quiet LPs would form one task, which would be a
        // bottleneck if the load moved there. Fewer tasks cannot afford the imbalance of smoothing.
        Partitioning partitioning =
            each == PER_WORKER ? Partitioning.smoothed() : Partitioning.automatic();
        Assignment assignment = Assignment.of(profile, partitioning, each * workers);
        if (assignment.eventsPerWindow() >= MIN_EVENTS_PER_TURN) {
          return assignment;
        }
      }
    }
    // A model too large for a pilot has events enough.
    int parts =
        profile.isPiloted() || workers == 1 ? workers : Math.min(most, PER_WORKER * workers);
    return Assignment.of(profile, Partitioning.automatic(), parts);
  }
}
