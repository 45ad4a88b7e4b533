package dev.simkit.kernels.internal.plugin;

import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.WorkerPool;
import dev.simkit.spi.Worker;
import java.util.concurrent.atomic.AtomicInteger;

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
