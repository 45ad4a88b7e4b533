package dev.simkit.kernels.internal.tas;

import dev.simkit.api.internal.Padded;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** Whether a task sleeps, waits for a worker or runs. It is in a ready queue at most once. */
final class TaskState extends Padded {
  private static final VarHandle STATE = handle(MethodHandles.lookup(), "state", int.class);
  private static final int ASLEEP = 0;
  private static final int READY = 1;
  private static final int RUNNING = 2;
  private static final int RUNNING_AND_WOKEN = 3;

  private volatile int state = ASLEEP;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  /** Wakes the task, and returns whether the caller must now queue it. Any thread may call this. */
  boolean wake() {
    while (true) {
      int seen = state;
      if (seen == READY || seen == RUNNING_AND_WOKEN) {
        return false;
      }
      if (STATE.compareAndSet(this, seen, seen == ASLEEP ? READY : RUNNING_AND_WOKEN)) {
        return seen == ASLEEP;
      }
    }
  }

  /** Called by the worker that has taken the task from a queue, before it looks at any clock. */
  void start() {
    state = RUNNING;
    VarHandle.fullFence();
  }

  /** Ends a turn, and returns whether the task is ready again, so that the caller must queue it. */
  boolean stop(boolean blocked) {
    if (blocked && STATE.compareAndSet(this, RUNNING, ASLEEP)) {
      return false;
    }
    state = READY;
    return true;
  }

  boolean isAsleep() {
    return state == ASLEEP;
  }
}
