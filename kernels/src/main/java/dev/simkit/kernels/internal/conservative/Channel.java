package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.Buffer;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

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
    return new Channel(from, to, lookaheadTicks, Buffer.start(), Buffer.start(), new Counts());
  }

  /** Connects two clusters of this process. */
  static void open(Cluster from, Cluster to, long lookaheadTicks) {
    Channel channel = between(from, to, lookaheadTicks);
    from.connect(new OutputChannel(channel));
    to.connect(new InputChannel(channel));
  }

  /**
   * The number of events written to each chain: release writes by the sender, acquire reads by the
   * receiver.
   */
  static final class Counts extends Padded {
    private static final VarHandle ORDERED = handle("ordered");
    private static final VarHandle OUT_OF_ORDER = handle("outOfOrder");

    long ordered;
    long outOfOrder;

    void publish(long orderedCount, long outOfOrderCount) {
      ORDERED.setRelease(this, orderedCount);
      OUT_OF_ORDER.setRelease(this, outOfOrderCount);
    }

    long ordered() {
      return (long) ORDERED.getAcquire(this);
    }

    long outOfOrder() {
      return (long) OUT_OF_ORDER.getAcquire(this);
    }

    private static VarHandle handle(String field) {
      try {
        return MethodHandles.lookup().findVarHandle(Counts.class, field, long.class);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("no count named " + field, e);
      }
    }
  }
}
