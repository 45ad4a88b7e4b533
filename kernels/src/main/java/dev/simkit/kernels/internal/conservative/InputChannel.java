package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.ChainReader;

/** The receiver's end of a {@link Channel}. */
final class InputChannel extends ChainReader {
  final Cluster sender;
  final Cluster receiver;
  final long lookaheadTicks;
  private final ChainReader outOfOrder;
  private final Channel.Counts counts;
  private long available;
  private long outOfOrderTaken;

  /** The time of the first event in the ordered chain, or {@link EventKey#NEVER}. */
  long headTime = EventKey.NEVER;

  InputChannel(Channel channel) {
    super(channel.ordered());
    outOfOrder = new ChainReader(channel.outOfOrder());
    counts = channel.counts();
    sender = channel.sender();
    receiver = channel.receiver();
    lookaheadTicks = channel.lookaheadTicks();
  }

  /** Returns whether any events are new. Out-of-order ones go to the receiver's event list. */
  boolean collect(BufferPool pool) {
    long ordered = counts.ordered();
    long outOfOrderCount = counts.outOfOrder();
    if (ordered == available && outOfOrderCount == outOfOrderTaken) {
      return false;
    }
    available = ordered;
    findHead(pool);
    if (outOfOrderCount != outOfOrderTaken) {
      outOfOrderTaken = outOfOrderCount;
      outOfOrder.drainTo(receiver.eventList, outOfOrderCount, pool);
    }
    return true;
  }

  /** Returns how many events are consecutive in the current buffer, from the first one on. */
  int readable() {
    return readableInBuffer(available);
  }

  /** Skips the first events, at most {@link #readable} of them. */
  void remove(int count, BufferPool pool) {
    advance(count);
    findHead(pool);
  }

  private void findHead(BufferPool pool) {
    headTime = hasEvent(available, pool) ? events().time(index()) : EventKey.NEVER;
  }
}
