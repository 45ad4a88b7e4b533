package dev.simkit.kernels.internal.partition;

import dev.simkit.kernels.internal.run.Ratio;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.StretchLog;
import dev.simkit.kernels.internal.run.WorkerCountTuner;
import dev.simkit.kernels.internal.sync.PauseTest;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Ends a kernel's stretch when another partition, or another number of workers, would be faster.
 */
public final class LoadWatch implements PauseTest {
  private final WorkerCountTuner tuner;
  private final StretchLog log;
  private final int workers;
  private final @Nullable Repartitioner repartitioner;
  private final boolean usesEveryPart;

  /**
   * Starts to watch, just before the workers run.
   *
   * @param repartitioning how the assignment was made, or null if it is to stay
   */
  public LoadWatch(
      Run run,
      WorkerCountTuner tuner,
      WorkerPool pool,
      Assignment assignment,
      @Nullable Partitioning repartitioning) {
    this.tuner = tuner;
    log = run.log;
    workers = pool.size();
    usesEveryPart = workers == assignment.parts();
    repartitioner =
        repartitioning == null
            ? null
            : Repartitioner.of(run, repartitioning, assignment, pool::meanIdleNanos).orElse(null);
    tuner.start(System.nanoTime(), pool::meanIdleNanos);
  }

  @Override
  public boolean wantsPause(long time, long leadTime, long events, long undone) {
    if (repartitioner != null && usesEveryPart) {
      if (repartitioner.wantsPause(time, leadTime, events)) {
        return true;
      }
      if (repartitioner.mayStillHelp()) {
        return false;
      }
    }
    return tuner.wantsChange(System.nanoTime(), events, undone);
  }

  /** Stops watching, and adds its figures to a kernel's. */
  public void finish(Map<String, Object> stats) {
    tuner.stop();
    long nanos = log.nanosOnClock();
    stats.put("meanActiveWorkers", new Ratio(workers * nanos, nanos, workers));
    if (repartitioner != null) {
      stats.put("repartitions", repartitioner.repartitions());
    }
  }
}
