package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** The architecture of Wang et al.: each worker takes the queue's lock and finds its own events. */
final class PeerWorkers extends Padded {
  private final CentralScheduler scheduler;
  private final ActiveWorkers roster;

  /** Orders each holder's use of the scheduler, and of the LPs it hands in, before the next's. */
  private final AtomicBoolean locked = new AtomicBoolean();

  /** Raised before trying the lock and read after freeing it, so no such worker sleeps on. */
  private final AtomicInteger waitingToHandIn = new AtomicInteger();

  /** Spares idle workers the lock while a search would find nothing. Written under the lock. */
  private volatile boolean worthSearching = true;

  PeerWorkers(CentralScheduler scheduler, ActiveWorkers roster) {
    this.scheduler = scheduler;
    this.roster = roster;
  }

  void work(int worker) {
    EventBatch batch = scheduler.newBatch();
    WorkerIdleStrategy idleStrategy = roster.idler(worker);
    while (!roster.isOver()) {
      boolean due = !batch.isEmpty() || (worthSearching && worker < roster.active());
      boolean worked = due && tryLock() && exchange(worker, batch);
      idleStrategy.after(worked);
      if (worked && !batch.isEmpty()) {
        batch.run();
        waitingToHandIn.incrementAndGet();
      }
    }
    idleStrategy.after(true);
  }

  private boolean tryLock() {
    return !locked.get() && locked.compareAndSet(false, true);
  }

  /** If this throws, the lock stays taken, so that nothing more commits while the crew stops. */
  private boolean exchange(int worker, EventBatch batch) {
    if (!batch.isEmpty()) {
      waitingToHandIn.decrementAndGet();
    }
    boolean worked = scheduler.exchange(batch, worker < scheduler.activeThreads());
    boolean more = scheduler.mayHaveMore();
    if (worthSearching != more) {
      worthSearching = more;
    }
    roster.update(scheduler);
    locked.set(false);
    if (waitingToHandIn.get() > 0) {
      roster.wake(roster.size());
    } else if (more) {
      roster.wake(roster.active());
    }
    return worked;
  }
}
