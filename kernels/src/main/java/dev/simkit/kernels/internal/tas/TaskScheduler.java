package dev.simkit.kernels.internal.tas;

import dev.simkit.kernels.internal.conservative.ClusterScheduler;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jctools.queues.atomic.MpmcAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * Hands ready tasks to workers. A task is queued with the worker that ran it last, whose cache
 * holds its LPs; a worker with an empty queue takes from another's, and so the load balances
 * itself.
 */
final class TaskScheduler {
  private final WorkerPool pool;
  private final List<MpmcAtomicArrayQueue<Task>> ready = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();
  private final AtomicLong migrations = new AtomicLong();

  TaskScheduler(WorkerPool pool) {
    this.pool = pool;
  }

  /** Makes a task of each cluster scheduler, and queues them all. */
  void load(List<ClusterScheduler> schedulers) {
    for (int worker = 0; worker < pool.size(); worker++) {
      ready.add(new MpmcAtomicArrayQueue<>(Math.max(2, schedulers.size())));
    }
    for (ClusterScheduler scheduler : schedulers) {
      tasks.add(new Task(scheduler, tasks.size() * pool.size() / schedulers.size()));
    }
    tasks.forEach(task -> task.watchNeighbours(tasks, this));
    wakeAll();
  }

  void wakeAll() {
    for (int i = 0; i < tasks.size(); i++) {
      wake(tasks.get(i));
    }
  }

  void wake(Task task) {
    if (task.state.wake()) {
      enqueue(task);
    }
  }

  void work(int worker, Gvt gvt) {
    WorkerIdleStrategy idleStrategy = pool.idleStrategy(worker);
    while (!gvt.isFinished() && !pool.isStopped()) {
      Task task = next(worker);
      if (task != null) {
        idleStrategy.idle(1);
        task.state.start();
        if (task.state.stop(task.takeTurn())) {
          enqueue(task);
        }
      } else if (allAsleep()) {
        gvt.startRound();
      } else {
        idleStrategy.idle(0);
      }
    }
    pool.wakeAll();
  }

  private void enqueue(Task task) {
    int home = task.home;
    MpmcAtomicArrayQueue<Task> queue = ready.get(home);
    queue.add(task); // never full, as a task is queued at most once
    VarHandle.fullFence(); // before reading the park flags
    // For each task that has to wait in this queue, one more worker is woken to steal it.
    pool.idleStrategy((home + Math.max(0, queue.size() - 1)) % pool.size()).wake();
    pool.idleStrategy(home).wake();
  }

  private @Nullable Task next(int worker) {
    for (int i = 0; i < ready.size(); i++) {
      Task task = ready.get((worker + i) % ready.size()).relaxedPoll();
      if (task != null) {
        if (i > 0) {
          task.home = worker;
          migrations.incrementAndGet();
        }
        return task;
      }
    }
    return null;
  }

  private boolean allAsleep() {
    for (int i = 0; i < tasks.size(); i++) {
      if (!tasks.get(i).state.isAsleep()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the turns so far. While the workers run, the count may be slightly stale. */
  long turns() {
    return tasks.stream().mapToLong(each -> each.turns).sum();
  }

  void addTo(Map<String, Object> stats) {
    stats.put("tasks", (long) tasks.size());
    stats.put("taskTurns", turns());
    stats.put("migrations", migrations.get());
  }
}
