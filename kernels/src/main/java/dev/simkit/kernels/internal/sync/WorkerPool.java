package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.run.Timeline;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The worker threads of a run: starts them, wakes them, and waits for all of them to end. */
public final class WorkerPool {
  private final WorkerIdleStrategy[] idleStrategies;
  private final boolean oversubscribed;
  private volatile @Nullable Throwable failure;
  private volatile boolean stopped;

  public WorkerPool(int workers) {
    oversubscribed = workers > Runtime.getRuntime().availableProcessors();
    idleStrategies = new WorkerIdleStrategy[workers];
    Arrays.setAll(idleStrategies, worker -> new WorkerIdleStrategy(oversubscribed));
  }

  /** Returns how many workers a run should have: no more than it has LPs. */
  public static int sizeFor(RunPlan plan) {
    return Math.max(1, Math.min(plan.threads(), plan.model().size()));
  }

  public int size() {
    return idleStrategies.length;
  }

  public boolean isOversubscribed() {
    return oversubscribed;
  }

  public WorkerIdleStrategy idleStrategy(int worker) {
    return idleStrategies[worker];
  }

  /** Returns whether workers must return at once, because one has failed. */
  public boolean isStopped() {
    return stopped;
  }

  public void wakeAll() {
    for (WorkerIdleStrategy idleStrategy : idleStrategies) {
      idleStrategy.wake();
    }
  }

  /** Returns about how long the workers have waited so far, on average. Any thread may ask. */
  public long meanIdleNanos() {
    long now = System.nanoTime();
    return Arrays.stream(idleStrategies).mapToLong(each -> each.idleNanosUpTo(now)).sum()
        / idleStrategies.length;
  }

  /**
   * Runs each worker on a new thread and waits for them all. Starting and joining the threads
   * orders the set-up before them, and them before the report. Rethrows the first thing that a
   * worker threw. An interrupt of the calling thread stays set.
   *
   * @param deadlineNanos a reading of {@link System#nanoTime}, or {@link Timeline#NO_DEADLINE}
   * @param pause asks the workers to end soon; it is called at the deadline or for an interrupt
   */
  public void run(String kernel, IntConsumer work, long deadlineNanos, Runnable pause) {
    Thread[] threads = new Thread[idleStrategies.length];
    Arrays.setAll(
        threads, i -> new Thread(() -> runCatching(work, i), "simkit-" + kernel + "-" + i));
    boolean interrupted = Thread.interrupted();
    if (interrupted) {
      pause.run();
    }
    try {
      for (Thread thread : threads) {
        thread.start();
      }
    } catch (OutOfMemoryError e) {
      stop(e);
    }
    if (deadlineNanos != Timeline.NO_DEADLINE) {
      interrupted |= pauseAt(deadlineNanos, threads[0], pause);
    }
    for (Thread thread : threads) {
      interrupted |= joinUninterruptibly(thread, pause);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
    }
  }

  /**
   * Asks for a pause at the deadline, unless a worker ends first; returns whether an interrupt
   * came.
   */
  private static boolean pauseAt(long deadlineNanos, Thread worker, Runnable pause) {
    try {
      for (long left; worker.isAlive() && (left = deadlineNanos - System.nanoTime()) > 0; ) {
        TimeUnit.NANOSECONDS.timedJoin(worker, left);
      }
      if (worker.isAlive()) {
        pause.run();
      }
      return false;
    } catch (InterruptedException e) {
      pause.run();
      return true;
    }
  }

  /** Waits for a thread to end, and returns whether an interrupt came; it clears the flag. */
  public static boolean joinUninterruptibly(Thread thread, Runnable onInterrupt) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        onInterrupt.run();
      }
    }
    return interrupted;
  }

  private void runCatching(IntConsumer work, int worker) {
    try {
      work.accept(worker);
    } catch (Throwable e) {
      stop(e);
    }
  }

  /** Takes a lock because the first call of an atomic may allocate, and the heap may be full. */
  private synchronized void stop(Throwable cause) {
    stopped = true;
    if (failure == null) {
      failure = cause;
    }
    wakeAll();
  }

  /** Returns the workers' statistics, once they have stopped, for a kernel to add to. */
  public Map<String, Object> stats() {
    Map<String, Object> stats = new LinkedHashMap<>();
    stats.put("workers", (long) idleStrategies.length);
    stats.put(
        "blockedSeconds",
        Arrays.stream(idleStrategies).mapToDouble(IdleStrategy::idleSeconds).sum());
    return stats;
  }
}
