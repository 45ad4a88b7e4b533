package dev.simkit.kernels.internal.warp;

import dev.simkit.kernels.internal.sync.WorkerPool;
import dev.simkit.kernels.internal.sync.WorkerProbe;
import java.util.List;
import java.util.function.ObjLongConsumer;

/** WarpKit's rollbacks, and the LPs whose messages have caused them. */
final class WarpProbe extends WorkerProbe {
  private final List<WarpWorker> workers;

  WarpProbe(WorkerPool pool, List<WarpWorker> workers) {
    super(pool);
    this.workers = workers;
  }

  @Override
  public long rollbacks() {
    return workers.stream().mapToLong(worker -> worker.rollback.rollbacks).sum();
  }

  @Override
  public long undoneEvents() {
    return workers.stream().mapToLong(worker -> worker.rollback.undoneEvents).sum();
  }

  @Override
  public void forEachRollbackCause(ObjLongConsumer<Integer> action) {
    for (WarpWorker worker : workers) {
      if (worker.rollback.causes != null) {
        worker.rollback.causes.forEach(action::accept);
      }
    }
  }
}
