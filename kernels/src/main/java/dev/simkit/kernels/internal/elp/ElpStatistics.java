package dev.simkit.kernels.internal.elp;

import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Ratio;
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
  long extraThreadNanos;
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
    Ratio safeProbability = new Ratio(successfulSearches, searches, 1);
    long workNanos = events == 0 ? 0 : sequentialNanos + parallelNanos;
    // Equation 3 of Wang et al., with the events that ran one at a time as a term of their own.
    long predictedNanos =
        Math.round(parallelNanosPerWorker / safeProbability.value())
            + sequentialNanos
            + searchNanos;
    Map<String, Object> stats = pool.stats();
    stats.put("peakEvents", peakEvents);
    stats.put("meanActiveWorkers", new Ratio(wallNanos + extraThreadNanos, wallNanos, 1));
    stats.put("parallelShare", new Ratio(parallelEvents, events, 0));
    stats.put("eventsPerClaim", new Ratio(claimedEvents, claims, 0));
    stats.put("safeEventProbability", safeProbability);
    stats.put("searchSeconds", (double) searchNanos / 1e9);
    stats.put("tableSeconds", (double) tableNanos / 1e9);
    stats.put("predictedSpeedup", new Ratio(workNanos, events == 0 ? 0 : predictedNanos, 1));
    stats.put("measuredSpeedup", new Ratio(workNanos, events == 0 ? 0 : wallNanos, 1));
    return new KernelOutcome(events, events, stats);
  }
}
