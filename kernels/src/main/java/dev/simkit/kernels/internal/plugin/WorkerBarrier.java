package dev.simkit.kernels.internal.plugin;

import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.WorkerPool;
import dev.simkit.spi.Worker;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A barrier at which workers wait as they do elsewhere. The JDK's barriers park a thread almost at
 * once, which takes longer than most windows of events.
 */
final class WorkerBarrier extends Padded {
  private final WorkerPool pool;

  /** Counting up orders each worker's writes before the last one's action. */
  private final AtomicInteger arrived = new AtomicInteger();

  /** Its volatile write orders that action before the others go on. */
  private volatile long generation;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  WorkerBarrier(WorkerPool pool) {
    this.pool = pool;
  }

  void await(Worker worker, Runnable action) {
    long mine = generation;
    if (arrived.incrementAndGet() == pool.size()) {
      action.run();
      arrived.set(0);
      generation = mine + 1;
      pool.wakeAll();
    }
    while (generation == mine) {
      worker.idle(0);
    }
    worker.idle(1);
  }
}
