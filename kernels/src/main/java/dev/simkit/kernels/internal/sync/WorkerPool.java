package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.RunPlan;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The worker threads of a run: starts them, wakes them, and leaves none behind. */
public final class WorkerPool {
  private final WorkerIdleStrategy[] idlers;
  private final boolean crowded;
  private volatile @Nullable Throwable failure;
  private volatile boolean stopped;

  public WorkerPool(int workers) {
    crowded = workers > Runtime.getRuntime().availableProcessors();
    idlers = new WorkerIdleStrategy[workers];
    Arrays.setAll(idlers, worker -> new WorkerIdleStrategy(crowded));
  }

  /** Returns how many workers a run should have: no more than it has LPs. */
  public static int sizeFor(RunPlan plan) {
    return Math.max(1, Math.min(plan.threads(), plan.model().size()));
  }

  public int size() {
    return idlers.length;
  }

  /** Returns whether there are more workers than cores. */
  public boolean isCrowded() {
    return crowded;
  }

  public WorkerIdleStrategy idler(int worker) {
    return idlers[worker];
  }

  /** Returns whether workers must return at once, because of a failure or an interrupt. */
  public boolean isStopped() {
    return stopped;
  }

  public void wakeAll() {
    for (WorkerIdleStrategy idler : idlers) {
      idler.wake();
    }
  }

  /**
   * Runs each worker on a new thread and waits for them all. Starting and joining the threads
   * orders the set-up before them, and them before the report. Rethrows the first thing that a
   * worker threw.
   *
   * @return whether the calling thread was interrupted, which it then still is
   */
  public boolean run(String kernel, IntConsumer work) {
    Thread[] threads = new Thread[idlers.length];
    Arrays.setAll(threads, i -> new Thread(() -> guard(work, i), "simkit-" + kernel + "-" + i));
    boolean interrupted = Thread.interrupted();
    stopped = interrupted;
    try {
      for (Thread thread : threads) {
        thread.start();
      }
    } catch (OutOfMemoryError e) {
      stop(e);
    }
    for (Thread thread : threads) {
      interrupted |= join(thread);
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
    return interrupted;
  }

  private boolean join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        stop(null);
      }
    }
    return interrupted;
  }

  private void guard(IntConsumer work, int worker) {
    try {
      work.accept(worker);
    } catch (Throwable e) {
      stop(e);
    }
  }

  /** Takes a lock because the first call of an atomic may allocate, and the heap may be full. */
  private synchronized void stop(@Nullable Throwable cause) {
    stopped = true;
    if (failure == null) {
      failure = cause;
    }
    wakeAll();
  }

  /** Starts a kernel's figures with the crew's own, once it has stopped. */
  public Map<String, Object> stats() {
    Map<String, Object> stats = new LinkedHashMap<>();
    stats.put("workers", (long) idlers.length);
    stats.put(
        "blockedSeconds",
        (double) Arrays.stream(idlers).mapToLong(WorkerIdleStrategy::idleNanos).sum() / 1e9);
    return stats;
  }
}
