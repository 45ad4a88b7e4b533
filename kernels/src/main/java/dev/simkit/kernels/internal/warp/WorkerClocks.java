package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.PublishedLong;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Arrays;

/**
 * The time of each worker's next event, as published after its last batch. The least is an estimate
 * of GVT that needs no round and is a batch or two fresher. It leaves out the messages in transit,
 * so it serves only for the optimism window, on which no answer depends.
 */
final class WorkerClocks {
  /** Each worker reads every clock in each batch, so with more workers the window goes by GVT. */
  private static final int MAX_WORKERS = 3;

  private final WorkerPool pool;
  private final PublishedLong[] clocks;

  WorkerClocks(WorkerPool pool) {
    this.pool = pool;
    // Workers that share a core park while they wait, and would be woken for every batch.
    boolean used = pool.size() <= MAX_WORKERS && !pool.isOversubscribed();
    clocks = new PublishedLong[used ? pool.size() : 0];
    Arrays.setAll(clocks, worker -> new PublishedLong());
  }

  boolean areUsed() {
    return clocks.length > 0;
  }

  void publish(int worker, long time) {
    if (areUsed() && clocks[worker].get() != time) {
      clocks[worker].set(time);
      pool.wakeAll(); // With no fence it may miss one, whose parking has a time limit.
    }
  }

  /** Returns the least clock of the other workers, or 0 if clocks are not used. */
  long leastOfOthers(int self) {
    long least = areUsed() ? EventKey.NEVER : 0;
    for (int worker = 0; worker < clocks.length; worker++) {
      least = worker == self ? least : Math.min(least, clocks[worker].get());
    }
    return least;
  }
}
