package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.Buffer;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * The events from one cluster to another. Those sent in event order form a chain that the receiver
 * runs in place, with no sorting. The others, the <i>strays</i>, travel in a second chain and join
 * the receiver's own event list.
 */
final class Channel {
  private Channel() {}

  /** Connects two clusters. */
  static void open(Cluster from, Cluster to, long lookaheadTicks, boolean crossesThreads) {
    Buffer ordered = Buffer.start();
    Buffer strays = Buffer.start();
    Counts counts = new Counts();
    from.connect(new OutputChannel(ordered, strays, counts, to, lookaheadTicks, crossesThreads));
    to.connect(new InputChannel(ordered, strays, counts, from, to, lookaheadTicks));
  }

  /**
   * How many events each chain has had: release writes by the sender, acquire reads by the
   * receiver.
   */
  static final class Counts extends Padded {
    private static final VarHandle ORDERED = handle("ordered");
    private static final VarHandle STRAYS = handle("strays");

    long ordered;
    long strays;

    void publish(long orderedCount, long strayCount) {
      ORDERED.setRelease(this, orderedCount);
      STRAYS.setRelease(this, strayCount);
    }

    long ordered() {
      return (long) ORDERED.getAcquire(this);
    }

    long strays() {
      return (long) STRAYS.getAcquire(this);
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
