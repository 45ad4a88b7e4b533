package dev.simkit.federation.internal.net;

import java.util.concurrent.locks.LockSupport;

/**
 * How a thread waits for the network, which cannot wake it. It yields for about as long as an
 * answer usually takes, and then sleeps for an eighth of the time that it has waited so far. So a
 * long wait costs next to no processor time, and no wait is lengthened by much.
 */
public final class NetworkIdleStrategy {
  private static final long YIELD_NANOS = 400_000;
  private static final long MAX_SLEEP_NANOS = 2_000_000;
  private static final long FIRST_HEARTBEAT_NANOS = 2_000_000;

  private final Runnable heartbeat;
  private boolean idle;
  private long idleSince;
  private long nextHeartbeatNanos;
  private long idleNanos;

  /** Makes one that calls {@code nudge} each time that the length of a wait has doubled. */
  public NetworkIdleStrategy(Runnable heartbeat) {
    this.heartbeat = heartbeat;
  }

  /** Called after each look for work, with whether it found any. */
  public void after(boolean worked) {
    if (!worked) {
      pause();
    } else if (idle) {
      idle = false;
      idleNanos += System.nanoTime() - idleSince;
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler's response.
  private void pause() {
    if (!idle) {
      idle = true;
      idleSince = System.nanoTime();
      nextHeartbeatNanos = FIRST_HEARTBEAT_NANOS;
    }
    long waited = System.nanoTime() - idleSince;
    if (waited < YIELD_NANOS) {
      Thread.yield();
    } else if (waited > nextHeartbeatNanos) {
      nextHeartbeatNanos = 2 * waited;
      heartbeat.run();
    } else {
      LockSupport.parkNanos(Math.min(MAX_SLEEP_NANOS, waited / 8));
    }
  }

  /** Returns the time spent in waits that have ended. */
  public double idleSeconds() {
    return (double) idleNanos / 1e9;
  }
}
