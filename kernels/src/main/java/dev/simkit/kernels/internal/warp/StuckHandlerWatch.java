package dev.simkit.kernels.internal.warp;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.ModelDefinition;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.lang.System.Logger.Level;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Watches for a handler that does not return from a speculative event. Java cannot stop it, so the
 * run fails if the event is known to be wrong. Any other may just be slow, and is left alone.
 */
final class StuckHandlerWatch implements WorkerPool.Watch {
  /** After this long, the other workers go on without GVT, and may send what proves it wrong. */
  private static final long SUSPECT_NANOS = 1_000_000_000L;

  private static final int PATIENCE_SECONDS = 10;
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);

  /** A run that has been told to stop waits this long for an event that it would undo anyway. */
  private static final long LAST_PATIENCE_NANOS = 6 * PATIENCE_NANOS;

  private static final String REMEDY =
      "make the handler throw on a state that makes no sense, mark the LP's class @NeverSpeculative, or use another kernel";

  private final WarpContext context;
  private final List<RunningEvent> running;
  private final long[] records;
  private final long[] stuckNanos;
  private final boolean[] seemedDoomed;
  private long lastLookNanos = System.nanoTime();
  private boolean warned;

  StuckHandlerWatch(WarpContext context, List<WarpWorker> workers) {
    this.context = context;
    running = workers.stream().map(WarpWorker::runningEvent).toList();
    records = new long[workers.size()];
    stuckNanos = new long[workers.size()];
    seemedDoomed = new boolean[workers.size()];
    Arrays.fill(records, History.NONE);
  }

  @Override
  public void look(long nowNanos, boolean interrupted) {
    // A long gap means that the whole process stood still: it was suspended, or collecting garbage.
    long passedNanos = Math.min(nowNanos - lastLookNanos, SUSPECT_NANOS / 2);
    lastLookNanos = nowNanos;
    long stuckTime = -1;
    for (int worker = 0; worker < records.length; worker++) {
      long record = running.get(worker).record();
      long nanos =
          record == History.NONE || record != records[worker]
              ? 0
              : stuckNanos[worker] + passedNanos;
      records[worker] = record;
      stuckNanos[worker] = nanos;
      seemedDoomed[worker] &= nanos >= PATIENCE_NANOS;
      if (nanos >= SUSPECT_NANOS) {
        EventCopy event = running.get(worker).event(record);
        stuckTime = Math.max(stuckTime, event.time());

        if (nanos >= PATIENCE_NANOS) {
          judge(worker, record, event, interrupted && nanos >= LAST_PATIENCE_NANOS);
        }
      }
    }
    if (stuckTime != context.stuckTime) {
      context.stuckTime = stuckTime;
      context.workerPool.wakeAll();
    }
  }

  private void judge(int worker, long record, EventCopy event, boolean mustStop) {
    boolean doomed = isDoomed(running.get(worker), record);
    // A worker that has just left the handler writes with no fence, so those writes may show before
    // its next record does. Two looks must therefore agree.
    boolean unconfirmed = doomed && !seemedDoomed[worker];
    seemedDoomed[worker] = doomed;
    if (unconfirmed || running.get(worker).record() != record) {
      return;
    }
    if (doomed) {
      throw new ModelException(
          describe(event)
              + ", on a state that is known to be wrong, as an earlier event has since arrived; "
              + REMEDY);
    }
    if (mustStop || context.workerPool.isStopped()) {
      throw new ModelException(
          describe(event)
              + ", so the run cannot stop in order; if its state may be wrong, "
              + REMEDY);
    }
    if (!warned) {
      warned = true;
      // The report's warnings would come too late, or never.
      System.getLogger("dev.simkit")
          .log(Level.WARNING, describe(event) + "; if it is not just slow, " + REMEDY);
    }
  }

  private static boolean isDoomed(RunningEvent worker, long record) {
    try {
      return worker.isDoomed(record);
    } catch (RuntimeException e) {
      return false; // The handler has returned, and the worker has changed what was being read.
    }
  }

  private String describe(EventCopy event) {
    ModelDefinition model = context.run.plan().model();
    return "%s has been running a speculative event for over %s s (at %s, %s from %s)"
        .formatted(
            model.name(event.target()),
            PATIENCE_SECONDS,
            model.tick().format(event.time()),
            event.isWakeUp() ? "a timer of kind " + event.kind() : "kind " + event.kind(),
            model.name(event.sender()));
  }
}
