package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.Buffer;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The events from one cluster to another. Those sent in event order form a chain that the receiver
 * runs in place, with no sorting. Those sent out of order travel in a second chain and join the
 * receiver's event list.
 */
record Channel(
    Cluster sender,
    Cluster receiver,
    long lookaheadTicks,
    Buffer ordered,
    Buffer outOfOrder,
    Counts counts) {
  /** Makes what the two ends share at the start. Either end may be in another process. */
  static Channel between(Cluster from, Cluster to, long lookaheadTicks) {
    Counts counts = from.part == to.part ? new Counts() : new SharedCounts();
    return new Channel(from, to, lookaheadTicks, Buffer.start(), Buffer.start(), counts);
  }

  /** The events in each chain: release writes by the sender, acquire reads by the receiver. */
  static class Counts extends Padded {
    private static final VarHandle ORDERED = handle(MethodHandles.lookup(), "ordered", long.class);
    private static final VarHandle OUT_OF_ORDER =
        handle(MethodHandles.lookup(), "outOfOrder", long.class);

    long ordered;
    long outOfOrder;

    final void publish(long orderedCount, long outOfOrderCount) {
      ORDERED.setRelease(this, orderedCount);
      OUT_OF_ORDER.setRelease(this, outOfOrderCount);
    }

    final long ordered() {
      return (long) ORDERED.getAcquire(this);
    }

    final long outOfOrder() {
      return (long) OUT_OF_ORDER.getAcquire(this);
    }
  }

  /** Counts that cross threads. The others need no more padding, and may be very many. */
  static final class SharedCounts extends Counts {
    @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded
  }
}
