package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.ChainWriter;
import dev.simkit.kernels.internal.sync.Throttle;

/** The sender's end of a {@link Channel}. */
final class OutputChannel extends ChainWriter {
  final Cluster receiver;
  final long lookaheadTicks;
  private final ChainWriter outOfOrder;
  private final Channel.Counts counts;
  private final Throttle throttle = new Throttle();
  final boolean crossesThreads;
  private long outOfOrderCount;
  private long lastTime = -1;
  private long lastRank;
  private long earliestUnpublished = EventKey.NEVER;

  OutputChannel(Channel channel) {
    super(channel.ordered());
    outOfOrder = new ChainWriter(channel.outOfOrder());
    counts = channel.counts();
    receiver = channel.receiver();
    lookaheadTicks = channel.lookaheadTicks();
    crossesThreads = channel.sender().part != receiver.part;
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

  long sent() {
    return written() + outOfOrderCount;
  }

  boolean isPastMark(int capacity) {
    return throttle.isUsedUp(sent(), capacity + 1L);
  }

  /**
   * Returns whether the sender must wait for the receiver. It waits only for one whose clock is
   * behind its own, so waits cannot form a cycle.
   */
  boolean mustWait(ClusterExecutor executor, int sender) {
    if (!isPastMark(executor.channelCapacity)) {
      return false;
    }
    SafeTimes times = executor.times;
    long receiverTime = crossesThreads ? receiver.publishedClock() : times.clock(receiver.position);
    return !throttle.tryMoveMark(sent(), times.clock(sender), receiverTime);
  }

  /** Returns the receiver's clock that would end the wait. */
  long awaitedClock() {
    return throttle.markTime();
  }
}
