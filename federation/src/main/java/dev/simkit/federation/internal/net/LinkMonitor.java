package dev.simkit.federation.internal.net;

import dev.simkit.kernels.internal.sync.WorkerPool;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/**
 * A thread that checks the links while the others are busy building the model, or in a long event.
 */
final class LinkMonitor {
  private static final long PERIOD_NANOS = Duration.ofMillis(50).toNanos();

  /** A longer gap between two checks means that this process was paused, and could not receive. */
  private static final long MAX_GAP_NANOS = Duration.ofMillis(500).toNanos();

  private final Thread thread;
  private volatile boolean stopped;

  /** Makes one that calls {@code check} with the nanoseconds listened since the last call. */
  LinkMonitor(LongConsumer check) {
    thread = new Thread(() -> loop(check), "simkit-federation-link-monitor");
    thread.setDaemon(true);
  }

  /** Starts it, unless that has been done. */
  void start() {
    if (thread.getState() == Thread.State.NEW) {
      thread.start();
    }
  }

  private void loop(LongConsumer check) {
    long last = System.nanoTime();
    while (!stopped) {
      LockSupport.parkNanos(PERIOD_NANOS);
      long now = System.nanoTime();
      check.accept(Math.min(MAX_GAP_NANOS, now - last));
      last = now;
    }
  }

  /** Waits for the thread to end, and returns whether the caller was interrupted meanwhile. */
  boolean stop() {
    stopped = true;
    LockSupport.unpark(thread);
    return WorkerPool.joinUninterruptibly(thread);
  }
}
