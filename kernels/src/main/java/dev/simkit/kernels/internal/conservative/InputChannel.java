package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.Buffer;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.ChainReader;

/** The receiver's end of a {@link Channel}. */
final class InputChannel extends ChainReader {
  final Cluster sender;
  final Cluster receiver;
  final long lookaheadTicks;
  private final ChainReader strays;
  private final Channel.Counts counts;
  private long available;
  private long straysTaken;

  /** The time of the first event in the ordered chain, or {@link EventKey#NEVER}. */
  long headTime = EventKey.NEVER;

  InputChannel(
      Buffer ordered,
      Buffer strays,
      Channel.Counts counts,
      Cluster sender,
      Cluster receiver,
      long lookaheadTicks) {
    super(ordered);
    this.strays = new ChainReader(strays);
    this.counts = counts;
    this.sender = sender;
    this.lookaheadTicks = lookaheadTicks;
    this.receiver = receiver;
  }

  /**
   * Takes note of what has been published, and moves the strays to the receiver's list.
   *
   * @return whether anything was new
   */
  boolean collect(BufferPool pool) {
    long ordered = counts.ordered();
    long strayCount = counts.strays();
    if (ordered == available && strayCount == straysTaken) {
      return false;
    }
    available = ordered;
    findHead(pool);
    if (strayCount != straysTaken) {
      straysTaken = strayCount;
      strays.drainTo(receiver.own, strayCount, pool);
    }
    return true;
  }

  /** Returns how many events lie side by side, from the first one on. */
  int readable() {
    return readableInBuffer(available);
  }

  /** Passes the first events, at most {@link #readable} of them. */
  void remove(int count, BufferPool pool) {
    advance(count);
    findHead(pool);
  }

  private void findHead(BufferPool pool) {
    headTime = hasEvent(available, pool) ? events().time(index()) : EventKey.NEVER;
  }
}
