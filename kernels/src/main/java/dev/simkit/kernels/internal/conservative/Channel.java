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
final class Channel {
  private Channel() {}

  /** Connects two clusters. */
  static void open(Cluster from, Cluster to, long lookaheadTicks, boolean crossesThreads) {
    Buffer ordered = Buffer.start();
    Buffer outOfOrder = Buffer.start();
    Counts counts = new Counts();
    from.connect(
        new OutputChannel(ordered, outOfOrder, counts, to, lookaheadTicks, crossesThreads));
    to.connect(new InputChannel(ordered, outOfOrder, counts, from, to, lookaheadTicks));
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
