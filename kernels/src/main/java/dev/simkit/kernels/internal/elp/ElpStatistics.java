package dev.simkit.kernels.internal.elp;

import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Map;

/** Adds up where a run's time went, and turns that into the kernel's figures. */
final class ElpStatistics {
  long sequentialEvents;
  long sequentialNanos;
  long searches;
  long successfulSearches;
  long searchNanos; // time at the central queue that went to no event
  long tableNanos;
  double extraThreadNanos;
  private long peakEvents;
  private long parallelEvents;
  private long parallelNanos;
  private double parallelNanosPerWorker;
  private long claims;
  private long claimedEvents;

  ElpStatistics(long initialEvents) {
    peakEvents = initialEvents;
  }

  void notePending(long events) {
    peakEvents = Math.max(peakEvents, events);
  }

  /** Notes a batch that ran while this many workers were active. */
  void ranInParallel(int size, long events, long nanos, int workers) {
    claims++;
    claimedEvents += size;
    parallelEvents += events;
    parallelNanos += nanos;
    parallelNanosPerWorker += (double) nanos / workers;
  }

  KernelOutcome outcome(WorkerPool pool, long wallNanos) {
    long events = sequentialEvents + parallelEvents;
    double safeProbability = ratio((double) successfulSearches, (double) searches, 1);
    double workNanos = (double) (sequentialNanos + parallelNanos);
    // Equation 3 of Wang et al., with the events that ran one at a time as a term of their own.
    double predictedNanos =
        ratio(parallelNanosPerWorker, safeProbability, 0)
            + (double) (sequentialNanos + searchNanos);
    Map<String, Object> stats = pool.stats();
    stats.put("peakEvents", peakEvents);
    stats.put("meanActiveWorkers", 1 + ratio(extraThreadNanos, (double) wallNanos, 0));
    stats.put("parallelShare", ratio((double) parallelEvents, (double) events, 0));
    stats.put("eventsPerClaim", ratio((double) claimedEvents, (double) claims, 0));
    stats.put("safeEventProbability", safeProbability);
    stats.put("searchSeconds", (double) searchNanos / 1e9);
    stats.put("tableSeconds", (double) tableNanos / 1e9);
    stats.put("predictedSpeedup", events == 0 ? 1 : ratio(workNanos, predictedNanos, 1));
    stats.put("measuredSpeedup", events == 0 ? 1 : ratio(workNanos, (double) wallNanos, 1));
    return new KernelOutcome(events, events, stats);
  }

  private static double ratio(double part, double whole, double ifNone) {
    return whole == 0 ? ifNone : part / whole;
  }
}
