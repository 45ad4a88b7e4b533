package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import dev.simkit.kernels.internal.sync.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * What the threads know of the scheduler without owning it: whether the run is over, and how many
 * of them, counting from the first, are active. The fields are volatile, and a thread reads them
 * again after its {@link WorkerIdleStrategy} has raised its flag, so none sleeps through a change.
 */
final class ActiveWorkers extends Padded {
  final WorkerPool pool;
  private volatile int active;
  private volatile boolean over;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  ActiveWorkers(WorkerPool pool, int active) {
    this.pool = pool;
    this.active = active;
  }

  int active() {
    return active;
  }

  boolean isOver() {
    return over || pool.isStopped();
  }

  /** Publishes the state of a scheduler that the caller owns. */
  void update(CentralScheduler scheduler) {
    if (active != scheduler.activeThreads()) {
      active = scheduler.activeThreads();
    }
    if (scheduler.isDone()) {
      over = true;
      pool.wakeAll();
    }
  }

  /** Wakes the first threads; a volatile write or a full fence must come before this. */
  void wake(int threads) {
    for (int thread = 0; thread < threads; thread++) {
      pool.idleStrategy(thread).wake();
    }
  }
}
