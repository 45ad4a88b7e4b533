package dev.simkit.kernels.contract;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/**
 * Runs a task in a thread group of its own, so that a hang is a failure that shows where each
 * thread stands, and so is a thread that outlives the task.
 */
final class Watchdog<T> {
  static final Duration TIMEOUT = Duration.ofSeconds(Long.getLong("simkit.patienceSeconds", 60));

  private final ThreadGroup group;
  private final FutureTask<T> task;
  private final Thread thread;

  private Watchdog(String name, Callable<T> work) {
    group = new ThreadGroup(name);
    task = new FutureTask<>(work);
    thread = new Thread(group, task, "caller");
    thread.setDaemon(true);
  }

  static <T> Watchdog<T> start(String name, Callable<T> work) {
    Watchdog<T> watchdog = new Watchdog<>(name, work);
    watchdog.thread.start();
    return watchdog;
  }

  void interrupt() {
    thread.interrupt();
  }

  /** Returns what the task returned, or throws what it threw. */
  T result() {
    return result(TIMEOUT);
  }

  /** Waits while a count moves, since a busy machine can make a long run slow without any fault. */
  T resultWhileAdvancing(LongSupplier count) {
    return result(TIMEOUT, count);
  }

  T result(Duration timeout) {
    return result(timeout, () -> 0);
  }

  private T result(Duration timeout, LongSupplier count) {
    try {
      long before;
      do {
        before = count.getAsLong();
        thread.join(timeout.toMillis());
      } while (thread.isAlive() && count.getAsLong() != before);
      String stacks = stacks();
      if (!stacks.isEmpty()) {
        String fault = task.isDone() ? " left threads behind:" : " hangs:";
        interrupt();
        throw new AssertionError(group.getName() + fault + stacks);
      }
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new AssertionError(group.getName() + " threw " + e.getCause(), e.getCause());
    } catch (InterruptedException e) {
      interrupt();
      throw new AssertionError(group.getName() + " ran out of time:" + stacks(), e);
    }
  }

  private String stacks() {
    Thread[] threads = new Thread[2 * group.activeCount() + 1];
    StringBuilder text = new StringBuilder();
    for (Thread member : Arrays.copyOf(threads, group.enumerate(threads))) {
      if (member.isAlive()) {
        text.append("\n  ").append(member.getName());
        Stream.of(member.getStackTrace()).limit(10).forEach(at -> text.append("\n    ").append(at));
      }
    }
    return text.toString();
  }
}
