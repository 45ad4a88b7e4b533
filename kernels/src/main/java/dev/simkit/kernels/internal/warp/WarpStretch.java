package dev.simkit.kernels.internal.warp;

import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Ratio;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/**
 * The workers of one stretch: gives them the run's LPs and events, and takes those back at the end.
 */
final class WarpStretch {
  /**
   * Periodic saving gets a warning once it has taken this long, and over a third of the workers'
   * time.
   */
  private static final long COSTLY_NANOS = 250_000_000;

  final WarpContext context;
  final List<WarpWorker> workers = new ArrayList<>();
  private final long startNanos;

  WarpStretch(
      Run run,
      WarpOptions options,
      WorkerPool pool,
      int[] workerOf,
      long windowTicks,
      Runnable onGvt) {
    Calendar[] pending = new Calendar[pool.size()];
    Arrays.setAll(pending, i -> options.calendar() ? new Calendar() : Calendar.heapOnly());
    long initialEvents =
        run.takeEvents(
            (events, i) -> {
              events.setTag(i, Tags.positive(0));
              pending[workerOf[events.target(i)]].add(events, i);
            });
    context =
        new WarpContext(
            run, options, pool, new Gvt(run, initialEvents, onGvt), workerOf, windowTicks);
    for (int i = 0; i < pool.size(); i++) {
      workers.add(new WarpWorker(context, i, pending[i]));
    }
    // Worker by worker, so that what one writes for each event lies together in memory.
    for (int lp : byWorker(workerOf, pool.size())) {
      workers.get(workerOf[lp]).adopt(run.lps()[lp]);
    }
    startNanos = System.nanoTime();
  }

  private static int[] byWorker(int[] workerOf, int workers) {
    int[] starts = new int[workers + 1];
    for (int worker : workerOf) {
      starts[worker + 1]++;
    }
    for (int worker = 0; worker < workers; worker++) {
      starts[worker + 1] += starts[worker];
    }
    int[] lps = new int[workerOf.length];
    for (int lp = 0; lp < lps.length; lp++) {
      lps[starts[workerOf[lp]]++] = lp;
    }
    return lps;
  }

  /** Returns about how long periodic saving has taken each worker so far. Any thread may ask. */
  long meanCopyingNanos() {
    return sum(worker -> worker.periodicSaver.nanos) / workers.size();
  }

  /** Returns the narrowest of the workers' windows, once they have stopped. */
  long windowTicks() {
    return workers.stream()
        .mapToLong(worker -> worker.control.window.widthTicks())
        .min()
        .orElseThrow();
  }

  /**
   * Undoes what ran past the end, puts the events back and completes the figures, once the workers
   * have stopped.
   */
  KernelOutcome finish(Map<String, Object> stats) {
    context.gvt.finish(stats);
    workers.forEach(WarpWorker::undoPastStretch);
    workers.forEach(WarpWorker::handBack);
    Arrays.stream(context.warpLps).forEach(WarpLp::release);

    long processed = sum(worker -> worker.executor.events());
    long undone = sum(worker -> worker.rollback.undoneEvents);
    long rollbacks = sum(worker -> worker.rollback.rollbacks);
    stats.put("rollbacks", rollbacks);
    stats.put("rolledBackEvents", undone);
    stats.put("meanRollbackLength", new Ratio(undone, rollbacks, 0));
    stats.put(
        "maxRollbackLength", workers.stream().mapToLong(w -> w.rollback.longest).max().orElse(0));
    stats.put("savedEvents", sum(worker -> worker.history.next()));
    stats.put("unsavedEvents", sum(worker -> worker.zone.events()));
    addPeriodicSaving(stats);
    stats.put("antiMessages", sum(worker -> worker.rollback.antiMessages));
    stats.put("committedShare", new Ratio(processed - undone, processed, 1));
    return new KernelOutcome(processed - undone, processed, stats);
  }

  private void addPeriodicSaving(Map<String, Object> stats) {
    long lps = 0;
    long nanos = 0;
    long most = 0;
    int costliest = 0;
    for (int lp = 0; lp < context.warpLps.length; lp++) {
      PeriodicState state = context.warpLps[lp].periodic;
      if (state != null) {
        lps++;
        nanos += state.nanos;
        if (state.nanos > most) {
          most = state.nanos;
          costliest = lp;
        }
      }
    }
    stats.put("periodicLps", lps);
    stats.put("stateCopies", sum(worker -> worker.periodicSaver.copies));
    stats.put("coastedEvents", sum(worker -> worker.periodicSaver.coastedEvents));
    if (nanos > COSTLY_NANOS && 3 * nanos > workers.size() * (System.nanoTime() - startNanos)) {
      context.run.warn(
          "copying and restoring state took over a third of the time, above all for "
              + workers.get(0).periodicSaver.saver.largestField(context.run.lps()[costliest])
              + "; a container of dev.simkit.api.state with immutable items costs only what an event touches");
    }
  }

  private long sum(ToLongFunction<WarpWorker> figure) {
    return workers.stream().mapToLong(figure).sum();
  }
}
