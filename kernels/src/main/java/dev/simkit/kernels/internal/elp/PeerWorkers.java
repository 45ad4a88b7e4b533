package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** The architecture of Wang et al.: each worker takes the queue's lock and finds its own events. */
final class PeerWorkers extends Padded {
  private static final VarHandle LOCKED = handle(MethodHandles.lookup(), "locked", boolean.class);
  private static final VarHandle FINISHED =
      handle(MethodHandles.lookup(), "finishedBatches", int.class);

  private final CentralScheduler scheduler;
  private final ActiveWorkers workers;

  /** Orders each holder's use of the scheduler and of its batch's LPs before the next's. */
  private volatile boolean locked;

  /**
   * Batches that have run and wait for the lock. It is raised before trying the lock and read after
   * freeing it, so that no worker stays parked with such a batch.
   */
  private volatile int finishedBatches;

  /** Spares idle workers the lock while a search would find nothing. Written under the lock. */
  private volatile boolean worthSearching = true;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  PeerWorkers(CentralScheduler scheduler, ActiveWorkers workers) {
    this.scheduler = scheduler;
    this.workers = workers;
  }

  void work(int worker) {
    EventBatch batch = scheduler.newBatch();
    WorkerIdleStrategy idleStrategy = workers.pool.idleStrategy(worker);
    while (!workers.isOver()) {
      boolean due = !batch.isEmpty() || (worthSearching && worker < workers.active());
      boolean worked = due && tryLock() && exchange(worker, batch);
      idleStrategy.idle(worked ? 1 : 0);
      if (worked && !batch.isEmpty()) {
        batch.run();
        FINISHED.getAndAdd(this, 1);
      }
    }
    idleStrategy.idle(1);
  }

  private boolean tryLock() {
    return !locked && LOCKED.compareAndSet(this, false, true);
  }

  /** If this throws, the lock stays taken, so that nothing more commits while the workers stop. */
  private boolean exchange(int worker, EventBatch batch) {
    if (!batch.isEmpty()) {
      FINISHED.getAndAdd(this, -1);
    }
    boolean worked = scheduler.exchange(batch, worker < scheduler.activeThreads());
    boolean more = scheduler.mayHaveMore();
    if (worthSearching != more) {
      worthSearching = more;
    }
    workers.update(scheduler);
    locked = false;
    if (finishedBatches > 0) {
      workers.wake(workers.pool.size());
    } else if (more) {
      workers.wake(workers.active());
    }
    return worked;
  }
}
