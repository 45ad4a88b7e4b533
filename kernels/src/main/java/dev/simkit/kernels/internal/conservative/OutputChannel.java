package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.Buffer;
import dev.simkit.kernels.internal.sync.ChainWriter;

/** The sender's end of a {@link Channel}. */
final class OutputChannel extends ChainWriter {
  final Cluster receiver;
  final long lookaheadTicks;
  private final ChainWriter strays;
  private final Channel.Counts counts;
  final boolean crossesThreads;
  private long strayCount;
  private long lastTime = -1;
  private long lastRank;
  private long earliestUnpublished = EventKey.NEVER;

  // Back-pressure: the sender may be two marks ahead of the receiver's clock.
  private long markTime;
  private long markCount;

  OutputChannel(
      Buffer ordered,
      Buffer strays,
      Channel.Counts counts,
      Cluster receiver,
      long lookaheadTicks,
      boolean crossesThreads) {
    super(ordered);
    this.strays = new ChainWriter(strays);
    this.counts = counts;
    this.receiver = receiver;
    this.lookaheadTicks = lookaheadTicks;
    this.crossesThreads = crossesThreads;
  }

  void send(EventBlock events, int index, ClusterExecutor visitor) {
    long time = events.time(index);
    long rank = events.rank(index);
    // Equal ranks mean one sender, whose later send has the greater serial.
    if (time > lastTime || (time == lastTime && rank >= lastRank)) {
      lastTime = time;
      lastRank = rank;
      write(events, index, visitor.pool);
    } else {
      strays.write(events, index, visitor.pool);
      strayCount++;
    }
    if (crossesThreads) {
      visitor.member.include(events, index);
    }
    if (time < earliestUnpublished) {
      if (earliestUnpublished == EventKey.NEVER) {
        visitor.toPublish(this);
      }
      earliestUnpublished = time;
    }
  }

  void publish(SafeTimes times) {
    counts.publish(written(), strayCount);
    if (!crossesThreads) {
      times.expect(receiver.place, earliestUnpublished);
    }
    earliestUnpublished = EventKey.NEVER;
  }

  boolean isPastMark(int capacity) {
    return written() + strayCount - markCount > capacity;
  }

  /**
   * Returns whether the sender must wait for the receiver. It waits only for one whose clock is
   * behind its own, so waits cannot form a cycle.
   */
  boolean mustWait(ClusterExecutor visitor, int sender) {
    if (!isPastMark(visitor.channelCapacity)) {
      return false;
    }
    if ((crossesThreads ? receiver.publishedClock() : visitor.times.clock(receiver.place))
        < markTime) {
      return true;
    }
    markTime = visitor.times.clock(sender);
    markCount = written() + strayCount;
    return false;
  }

  /** Returns the receiver's clock that would end the wait. */
  long awaitedClock() {
    return markTime;
  }
}
