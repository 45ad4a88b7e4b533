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
public final class WorkerIdleStrategy extends IdleStrategy {
  private static final long SPIN_NANOS = 50_000;
  private static final long YIELD_NANOS = 3_000_000;
  private static final long SLOW_YIELD_NANOS = 700_000;
  private static final long NO_YIELD_NANOS = 5_000_000;
  private static final long PARK_NANOS = 1_000_000;

  /** On a line of its own, as other workers read it after every batch. */
  static final class ParkFlag extends Padded {
    volatile @Nullable Thread parkedThread;
    @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded
  }

  private final ParkFlag flag = new ParkFlag();
  private final long spinNanos;
  private long slowYieldAt = System.nanoTime() - NO_YIELD_NANOS;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  WorkerIdleStrategy(boolean oversubscribed) {
    spinNanos = oversubscribed ? 0 : SPIN_NANOS;
  }

  @Override
  protected void endWait() {
    if (flag.parkedThread != null) {
      flag.parkedThread = null;
    }
  }

  @Override
  protected void pause(long now, long waitedNanos) {
    boolean machineBusy = now - slowYieldAt < NO_YIELD_NANOS;
    if (waitedNanos < (machineBusy ? spinNanos / 8 : spinNanos)) {
      Thread.onSpinWait();
    } else if (waitedNanos < YIELD_NANOS && !machineBusy) {
      yieldAndTime(now);
    } else if (flag.parkedThread == null) {
      flag.parkedThread = Thread.currentThread();
      VarHandle.fullFence();
    } else {
      LockSupport.parkNanos(PARK_NANOS);
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler's response.
  private void yieldAndTime(long now) {
    Thread.yield();
    // On a busy machine a yield gives away a whole time slice, where a parked thread wakes at once.
    long after = System.nanoTime();
    if (after - now > SLOW_YIELD_NANOS) {
      slowYieldAt = after;
    }
  }

  /** Wakes the worker if it is parked or about to be. Any thread may call this. */
  public void wake() {
    Thread parkedThread = flag.parkedThread;
    if (parkedThread != null) {
      flag.parkedThread = null;
      LockSupport.unpark(parkedThread);
    }
  }
}
