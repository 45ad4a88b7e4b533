package dev.simkit.kernels.internal.tas;

import dev.simkit.api.internal.Padded;
import java.lang.invoke.VarHandle;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One task's request to be woken when the clock of another task's cluster reaches a value. */
final class CriticalMark extends Padded {
  private static final long CLEAR = -1;

  private final LongSupplier clock;
  private final Runnable wake;
  private volatile long awaited = CLEAR;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  CriticalMark(LongSupplier clock, Runnable wake) {
    this.clock = clock;
    this.wake = wake;
  }

  /** Asks for a wake-up when the clock reaches a value. The waiting task calls this. */
  void await(long value) {
    long earlier = awaited;
    if (earlier == CLEAR || value < earlier) {
      awaited = value;
    }
    VarHandle.fullFence(); // the mark before the clock
    check();
  }

  /** Wakes the waiter if it is due. Call it after moving the clock and a full fence. */
  void check() {
    long value = awaited;
    if (value != CLEAR && clock.getAsLong() >= value) {
      // If this erases a newer mark, the pass that follows the wake-up sets it again.
      awaited = CLEAR;
      wake.run();
    }
  }
}
