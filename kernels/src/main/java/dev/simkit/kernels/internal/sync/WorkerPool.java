package dev.simkit.kernels.internal.sync;

import dev.simkit.api.ModelException;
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
  private static final long WATCH_PERIOD_NANOS = 250_000_000;

  /** How long the other workers get to end, once one has been given up. */
  private static final long LAST_WAIT_NANOS = 1_000_000_000;

  /** Looks at the workers a few times a second, from the calling thread. */
  public interface Watch {
    /**
     * Throws a {@link ModelException} to give the run up, and leave behind any worker that does not
     * end.
     */
    void look(long nowNanos, boolean interrupted);
  }

  private static final Watch NO_WATCH = (nowNanos, interrupted) -> {};

  private final WorkerIdleStrategy[] idleStrategies;
  private final boolean oversubscribed;
  private volatile @Nullable Throwable failure;
  private volatile boolean stopped;
  private Watch watch = NO_WATCH;

  public WorkerPool(int workers) {
    this(workers, Runtime.getRuntime().availableProcessors());
  }

  public WorkerPool(int workers, int cores) {
    oversubscribed = workers > cores;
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

  public void watchWith(Watch newWatch) {
    watch = newWatch;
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
        thread.setDaemon(true); // One that is given up must not keep the JVM alive.
        thread.start();
      }
    } catch (OutOfMemoryError e) {
      stop(e);
    }
    await(threads, deadlineNanos, pause, interrupted);
    watch = NO_WATCH; // The pool outlives its stretch, and must not keep the workers' memory.
    Throwable thrown = failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
    }
  }

  /** Waits for the workers, and asks for a pause at the deadline or for an interrupt. */
  private void await(Thread[] threads, long deadlineNanos, Runnable pause, boolean wasInterrupted) {
    boolean interrupted = wasInterrupted;
    boolean awaitsDeadline = deadlineNanos != Timeline.NO_DEADLINE;
    try {
      for (Thread thread : threads) {
        while (thread.isAlive()) {
          long leftNanos = awaitsDeadline ? deadlineNanos - System.nanoTime() : Long.MAX_VALUE;
          if (leftNanos <= 0) {
            awaitsDeadline = false;
            pause.run();
          } else if (join(thread, Math.min(leftNanos, WATCH_PERIOD_NANOS))) {
            interrupted = true;
            pause.run();
          }
          if (thread.isAlive()) {
            look(interrupted);
          }
        }
      }
    } catch (RuntimeException givenUp) {
      stop(givenUp);
      long endNanos = System.nanoTime() + LAST_WAIT_NANOS;
      for (Thread thread : threads) {
        interrupted |= join(thread, endNanos - System.nanoTime());
        thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void look(boolean interrupted) {
    try {
      watch.look(System.nanoTime(), interrupted);
    } catch (OutOfMemoryError e) {
      // A speculative event may have filled the heap for a moment. If not, a worker will fail too.
    }
  }

  /**
   * Waits a while for a thread to end, and returns whether an interrupt came; it clears the flag.
   */
  private static boolean join(Thread thread, long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedJoin(thread, nanos);
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  /** Waits for a thread to end, and returns whether an interrupt came; it clears the flag. */
  public static boolean joinUninterruptibly(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      interrupted |= join(thread, Long.MAX_VALUE);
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
