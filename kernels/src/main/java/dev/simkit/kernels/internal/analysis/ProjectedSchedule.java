package dev.simkit.kernels.internal.analysis;

import java.util.Arrays;

/**
 * An imagined parallel run in which every event takes one step. An event starts once its worker has
 * finished the previous one, and the event that sent it has finished.
 */
final class ProjectedSchedule {
  private final int[] workerOf;
  private final long[] freeAt;
  final long[] events; // by worker

  private long crossings;

  ProjectedSchedule(int workers, int[] workerOf) {
    this.workerOf = workerOf;
    freeAt = new long[workers];
    events = new long[workers];
  }

  /** Runs an event whose cause finished at a step, and returns the step at which it finishes. */
  long run(int sender, int lp, long causeFinished) {
    int worker = workerOf[lp];
    crossings += workerOf[sender] == worker ? 0 : 1;
    events[worker]++;
    freeAt[worker] = Math.max(freeAt[worker], causeFinished) + 1;
    return freeAt[worker];
  }

  /** Returns the step at which the last event finished. */
  long steps() {
    return Arrays.stream(freeAt).max().orElse(0);
  }

  Analysis.Projection projection() {
    double total = (double) Arrays.stream(events).sum();
    double busiest = (double) Arrays.stream(events).max().orElse(0);
    int workers = events.length;
    return total == 0
        ? new Analysis.Projection(workers, 1, 0, 0)
        : new Analysis.Projection(
            workers,
            total / (double) steps(),
            busiest * workers / total - 1,
            (double) crossings / total);
  }
}
