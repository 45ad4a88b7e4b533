package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.Padded;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * How a worker waits: it spins, then yields, then parks. With more workers than cores it does not
 * spin, as that would keep the core from the worker that it is waiting for.
 *
 * <p>Before parking, the worker raises a flag and looks for work once more. Whoever makes work
 * fences and then reads the flag, so one of them sees the other. Parking has a time limit besides.
 */
public final class WorkerIdleStrategy extends Padded {
  private static final long SPIN_NANOS = 50_000;
  private static final long YIELD_NANOS = 3_000_000;
  private static final long SLOW_YIELD_NANOS = 700_000;
  private static final long YIELD_BAN_NANOS = 5_000_000;
  private static final long PARK_NANOS = 1_000_000;

  /** On a line of its own, as other workers read it after every batch. */
  private static final class Flag extends Padded {
    volatile @Nullable Thread sleeper;
  }

  private final Flag flag = new Flag();
  private final long spinNanos;
  private boolean idle;
  private long idleSince;
  private long slowYieldAt = System.nanoTime() - YIELD_BAN_NANOS;
  private long idleNanos;

  WorkerIdleStrategy(boolean crowded) {
    spinNanos = crowded ? 0 : SPIN_NANOS;
  }

  /** Called by the worker after each look for work, with whether it found any. */
  public void after(boolean worked) {
    if (!worked) {
      pause();
    } else if (idle) {
      idle = false;
      idleNanos += System.nanoTime() - idleSince;
      if (flag.sleeper != null) {
        flag.sleeper = null;
      }
    }
  }

  private void pause() {
    long now = System.nanoTime();
    if (!idle) {
      idle = true;
      idleSince = now;
    }
    boolean machineBusy = now - slowYieldAt < YIELD_BAN_NANOS;
    if (now - idleSince < (machineBusy ? spinNanos / 8 : spinNanos)) {
      Thread.onSpinWait();
    } else if (now - idleSince < YIELD_NANOS && !machineBusy) {
      giveWay(now);
    } else if (flag.sleeper == null) {
      flag.sleeper = Thread.currentThread();
      VarHandle.fullFence();
    } else {
      LockSupport.parkNanos(PARK_NANOS);
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler's response.
  private void giveWay(long now) {
    Thread.yield();
    // On a busy machine a yield gives away a whole time slice, where a parked thread wakes at once.
    long after = System.nanoTime();
    if (after - now > SLOW_YIELD_NANOS) {
      slowYieldAt = after;
    }
  }

  /** Wakes the worker if it is parked or about to be. Any thread may call this. */
  public void wake() {
    Thread sleeper = flag.sleeper;
    if (sleeper != null) {
      flag.sleeper = null;
      LockSupport.unpark(sleeper);
    }
  }

  long idleNanos() {
    return idleNanos;
  }
}
