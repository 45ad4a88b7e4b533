package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.Buffer;
import dev.simkit.kernels.internal.sync.ChainWriter;

/** The sender's end of a {@link Channel}. */
final class OutputChannel extends ChainWriter {
  final Cluster receiver;
  final long lookaheadTicks;
  private final ChainWriter outOfOrder;
  private final Channel.Counts counts;
  final boolean crossesThreads;
  private long outOfOrderCount;
  private long lastTime = -1;
  private long lastRank;
  private long earliestUnpublished = EventKey.NEVER;

  // Back-pressure: the sender may be two marks ahead of the receiver's clock.
  private long markTime;
  private long markCount;

  OutputChannel(
      Buffer ordered,
      Buffer outOfOrder,
      Channel.Counts counts,
      Cluster receiver,
      long lookaheadTicks,
      boolean crossesThreads) {
    super(ordered);
    this.outOfOrder = new ChainWriter(outOfOrder);
    this.counts = counts;
    this.receiver = receiver;
    this.lookaheadTicks = lookaheadTicks;
    this.crossesThreads = crossesThreads;
  }

  void send(EventBlock events, int index, ClusterExecutor executor) {
    long time = events.time(index);
    long rank = events.rank(index);
    // Equal ranks mean one sender, whose later send has the greater serial.
    if (time > lastTime || (time == lastTime && rank >= lastRank)) {
      lastTime = time;
      lastRank = rank;
      write(events, index, executor.pool);
    } else {
      outOfOrder.write(events, index, executor.pool);
      outOfOrderCount++;
    }
    if (crossesThreads) {
      executor.member.include(events, index);
    }
    if (time < earliestUnpublished) {
      if (earliestUnpublished == EventKey.NEVER) {
        executor.markUnpublished(this);
      }
      earliestUnpublished = time;
    }
  }

  void publish(SafeTimes times) {
    counts.publish(written(), outOfOrderCount);
    if (!crossesThreads) {
      times.lowerNextTime(receiver.position, earliestUnpublished);
    }
    earliestUnpublished = EventKey.NEVER;
  }

  boolean isPastMark(int capacity) {
    return written() + outOfOrderCount - markCount > capacity;
  }

  /**
   * Returns whether the sender must wait for the receiver. It waits only for one whose clock is
   * behind its own, so waits cannot form a cycle.
   */
  boolean mustWait(ClusterExecutor executor, int sender) {
    if (!isPastMark(executor.channelCapacity)) {
      return false;
    }
    if ((crossesThreads ? receiver.publishedClock() : executor.times.clock(receiver.position))
        < markTime) {
      return true;
    }
    markTime = executor.times.clock(sender);
    markCount = written() + outOfOrderCount;
    return false;
  }

  /** Returns the receiver's clock that would end the wait. */
  long awaitedClock() {
    return markTime;
  }
}
