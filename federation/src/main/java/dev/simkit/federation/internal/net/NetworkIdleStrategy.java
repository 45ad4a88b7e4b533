package dev.simkit.federation.internal.net;

import dev.simkit.kernels.internal.sync.IdleStrategy;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * How a thread waits for the network, which cannot wake it. It yields for about as long as an
 * answer usually takes, and then sleeps for an eighth of the time that it has waited so far. So a
 * long wait costs next to no processor time, and no wait is lengthened by much.
 */
public final class NetworkIdleStrategy extends IdleStrategy {
  private static final long YIELD_NANOS = 400_000;
  private static final long MAX_SLEEP_NANOS = 2_000_000;
  private static final long FIRST_HEARTBEAT_NANOS = 2_000_000;

  private final Runnable heartbeat;
  private long nextHeartbeatNanos = FIRST_HEARTBEAT_NANOS;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  /** Makes one that calls {@code heartbeat} each time that the length of a wait has doubled. */
  public NetworkIdleStrategy(Runnable heartbeat) {
    this.heartbeat = heartbeat;
  }

  @Override
  protected void endWait() {
    nextHeartbeatNanos = FIRST_HEARTBEAT_NANOS;
  }

  @Override
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler's response.
  protected void pause(long now, long waitedNanos) {
    if (waitedNanos < YIELD_NANOS) {
      Thread.yield();
    } else if (waitedNanos > nextHeartbeatNanos) {
      nextHeartbeatNanos = 2 * waitedNanos;
      heartbeat.run();
    } else {
      LockSupport.parkNanos(Math.min(MAX_SLEEP_NANOS, waitedNanos / 8));
    }
  }
}
