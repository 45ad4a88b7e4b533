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
  private final ActiveWorkers roster;
  private final Queue<EventBatch> safeEvents;
  private final Queue<EventBatch> finished;

  MasterAndWorkers(CentralScheduler scheduler, ActiveWorkers roster) {
    this.scheduler = scheduler;
    this.roster = roster;
    safeEvents = new SpmcAtomicArrayQueue<>(BATCHES_PER_WORKER * roster.size());
    finished = new MpscAtomicArrayQueue<>(BATCHES_PER_WORKER * roster.size());
  }

  void work(int thread) {
    WorkerIdleStrategy idleStrategy = roster.idler(thread);
    if (thread == MASTER) {
      findSafeEvents(idleStrategy);
    } else {
      runSafeEvents(thread, idleStrategy);
    }
    idleStrategy.after(true);
  }

  private void findSafeEvents(WorkerIdleStrategy idleStrategy) {
    Deque<EventBatch> spare = new ArrayDeque<>();
    int out = 0;
    while (!roster.isOver()) {
      EventBatch batch = finished.poll();
      out -= batch == null ? 0 : 1;
      boolean hasRoom = out < BATCHES_PER_WORKER * (listeners() - 1);
      boolean due = batch != null || (hasRoom && scheduler.mayHaveMore());
      idleStrategy.after(due);
      if (due) {
        if (batch == null) {
          batch = spare.isEmpty() ? scheduler.newBatch() : spare.pop();
        }
        scheduler.exchange(batch, hasRoom);
        roster.update(scheduler);
        if (batch.isEmpty()) {
          spare.push(batch);
        } else {
          out++;
          safeEvents.add(batch);
          VarHandle.fullFence();
          roster.wake(listeners());
        }
      }
    }
  }

  private void runSafeEvents(int thread, WorkerIdleStrategy idleStrategy) {
    while (!roster.isOver()) {
      EventBatch batch = thread < listeners() ? safeEvents.poll() : null;
      idleStrategy.after(batch != null);
      if (batch != null) {
        batch.run();
        finished.add(batch);
        VarHandle.fullFence();
        roster.idler(MASTER).wake();
      }
    }
  }

  /** Returns the master and the workers that serve it. One always does, or a batch could strand. */
  private int listeners() {
    return Math.max(2, roster.active());
  }
}
