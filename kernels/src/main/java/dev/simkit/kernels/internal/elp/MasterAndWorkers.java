package dev.simkit.kernels.internal.elp;

import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import org.jctools.queues.atomic.MpscAtomicArrayQueue;
import org.jctools.queues.atomic.SpmcAtomicArrayQueue;

/**
 * The earlier architecture, in Ho's chapter 3: the first thread finds safe events and puts them in
 * the safe-event queue, and the others run them. The two queues order each use of a batch, and of
 * its LPs, before the next.
 */
final class MasterAndWorkers {
  private static final int MASTER = 0;

  /** One to run and one waiting, so that a worker need not wait for the master. */
  private static final int BATCHES_PER_WORKER = 2;

  private final CentralScheduler scheduler;
  private final ActiveWorkers workers;
  private final Queue<EventBatch> safeEvents;
  private final Queue<EventBatch> finished;

  MasterAndWorkers(CentralScheduler scheduler, ActiveWorkers workers) {
    this.scheduler = scheduler;
    this.workers = workers;
    safeEvents = new SpmcAtomicArrayQueue<>(BATCHES_PER_WORKER * workers.pool.size());
    finished = new MpscAtomicArrayQueue<>(BATCHES_PER_WORKER * workers.pool.size());
  }

  void work(int thread) {
    WorkerIdleStrategy idleStrategy = workers.pool.idleStrategy(thread);
    if (thread == MASTER) {
      findSafeEvents(idleStrategy);
    } else {
      runSafeEvents(thread, idleStrategy);
    }
    idleStrategy.idle(1);
  }

  private void findSafeEvents(WorkerIdleStrategy idleStrategy) {
    Deque<EventBatch> spare = new ArrayDeque<>();
    int outstanding = 0;
    while (!workers.isOver()) {
      EventBatch batch = finished.poll();
      outstanding -= batch == null ? 0 : 1;
      boolean hasRoom = outstanding < BATCHES_PER_WORKER * (pollingThreads() - 1);
      boolean due = batch != null || (hasRoom && scheduler.mayHaveMore());
      idleStrategy.idle(due ? 1 : 0);
      if (due) {
        if (batch == null) {
          batch = spare.isEmpty() ? scheduler.newBatch() : spare.pop();
        }
        scheduler.exchange(batch, hasRoom);
        workers.update(scheduler);
        if (batch.isEmpty()) {
          spare.push(batch);
        } else {
          outstanding++;
          safeEvents.add(batch);
          VarHandle.fullFence();
          workers.wake(pollingThreads());
        }
      }
    }
  }

  private void runSafeEvents(int thread, WorkerIdleStrategy idleStrategy) {
    while (!workers.isOver()) {
      EventBatch batch = thread < pollingThreads() ? safeEvents.poll() : null;
      idleStrategy.idle(batch == null ? 0 : 1);
      if (batch != null) {
        batch.run();
        finished.add(batch);
        VarHandle.fullFence();
        workers.pool.idleStrategy(MASTER).wake();
      }
    }
  }

  /** Counts the master and the active workers. One is always active, so that every batch runs. */
  private int pollingThreads() {
    return Math.max(2, workers.active());
  }
}
