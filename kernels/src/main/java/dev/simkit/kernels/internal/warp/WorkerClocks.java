package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Two times that each worker publishes after a batch. They stand in for GVT where they can, as they
 * need no round and are a batch or two fresher.
 *
 * <p>Its <i>next time</i> is that of its first pending event. That leaves out the messages in
 * transit, so it serves only for the optimism window, on which no answer depends.
 *
 * <p>Its <i>final time</i> is a promise, like a null message: it will never again run or undo an
 * earlier event. The others' {@link SafeZone safe zones} start there.
 */
final class WorkerClocks {
  /** Each worker reads every clock in each batch, so with more workers all goes by GVT. */
  private static final int MAX_WORKERS = 3;

  static final class Clock extends Padded {
    static final VarHandle NEXT = handle(MethodHandles.lookup(), "nextTime", long.class);
    static final VarHandle FINAL = handle(MethodHandles.lookup(), "finalTime", long.class);

    long nextTime;
    long finalTime;
    @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded
  }

  private final WorkerPool pool;
  private final Clock[] clocks;

  WorkerClocks(WorkerPool pool) {
    this.pool = pool;
    // Workers that share a core park while they wait, and would be woken for every batch.
    boolean used = pool.size() <= MAX_WORKERS && !pool.isOversubscribed();
    clocks = new Clock[used ? pool.size() : 0];
    Arrays.setAll(clocks, worker -> new Clock());
  }

  boolean areUsed() {
    return clocks.length > 0;
  }

  /** Publishes a worker's times, with release writes. It must have published all its sends. */
  void publish(int worker, long nextTime, long finalTime) {
    if (!areUsed()) {
      return;
    }
    Clock clock = clocks[worker];
    if (clock.nextTime != nextTime || clock.finalTime != finalTime) {
      Clock.NEXT.setRelease(clock, nextTime);
      Clock.FINAL.setRelease(clock, finalTime);
      pool.wakeAll(); // With no fence it may miss one, whose parking has a time limit.
    }
  }

  /** Returns the least next time of the other workers, or 0 if clocks are not used. */
  long nextTimeOfOthers(int self) {
    long least = areUsed() ? EventKey.NEVER : 0;
    for (int worker = 0; worker < clocks.length; worker++) {
      least =
          worker == self ? least : Math.min(least, (long) Clock.NEXT.getAcquire(clocks[worker]));
    }
    return least;
  }

  /**
   * Returns the least final time of the other workers, or 0 if none publishes one. The caller's
   * mailboxes then have all that they sent from earlier events.
   */
  long finalTimeOfOthers(int self) {
    long least = clocks.length > 1 ? EventKey.NEVER : 0;
    for (int worker = 0; worker < clocks.length; worker++) {
      least =
          worker == self ? least : Math.min(least, (long) Clock.FINAL.getAcquire(clocks[worker]));
    }
    return least;
  }
}
