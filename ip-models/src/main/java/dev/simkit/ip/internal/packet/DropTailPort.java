package dev.simkit.ip.internal.packet;

import dev.simkit.api.Results;
import dev.simkit.api.state.LongArray;
import dev.simkit.api.state.LongQueue;
import dev.simkit.ip.topology.Link;

/**
 * The sending end of a point-to-point link. As the queue is first in, first out, a packet's
 * departure is known when it joins: the port keeps only times, and a hop costs one event.
 *
 * <p>TCP's acknowledgement clock often brings a packet at the very instant another finishes, and in
 * a short queue that tie decides a loss. As in ns-2, whichever began first comes first: the
 * newcomer's trip over its last link, or the transmission here.
 */
final class DropTailPort {
  /** What {@link #admit} returns for a packet that does not fit. */
  static final long DROPPED = -1;

  private static final int BUSY_UNTIL = 0;
  private static final int BUSY_TICKS = 1;
  private static final int PACKETS = 2;
  private static final int DROPS = 3;

  final int peer;
  private final LineRate rate;
  private final long delayTicks;
  private final int capacityPackets;

  /** In a container, so that a router's idle ports cost an optimistic kernel nothing. */
  private final LongArray state = new LongArray(4);

  /** When each packet that had to wait starts to go out. Those in the past are removed lazily. */
  private final LongQueue starts = new LongQueue();

  /** The capacity includes the packet that is going out. */
  DropTailPort(int peer, Link link, int capacityPackets) {
    this.peer = peer;
    this.rate = LineRate.of(link.bitsPerSecond());
    this.delayTicks = link.delayTicks();
    this.capacityPackets = capacityPackets;
  }

  /**
   * Takes a packet, and returns the ticks until it has reached the peer, or {@link #DROPPED}.
   *
   * @param lastLinkTicks how long the packet's last link took, which only breaks ties
   */
  long admit(long now, long endTime, int bytes, long lastLinkTicks) {
    long ticks = rate.ticks(bytes);
    long departedBy = lastLinkTicks > ticks ? now - 1 : now;
    long busyUntil = state.get(BUSY_UNTIL);
    if (busyUntil > departedBy && waitingAfter(departedBy) + 1 >= capacityPackets) {
      state.add(DROPS, 1);
      return DROPPED;
    }
    // Stopping long after any likely end keeps a long backlog from overflowing.
    long limit = Math.max(endTime, Long.MAX_VALUE / 2);
    long start = Math.min(limit, Math.max(now, busyUntil));
    if (start > now) {
      starts.add(start);
    }
    state.set(BUSY_UNTIL, start + ticks);
    state.add(BUSY_TICKS, start + ticks - Math.max(now, busyUntil));
    state.add(PACKETS, 1);
    return start - now + ticks + delayTicks;
  }

  private int waitingAfter(long time) {
    while (!starts.isEmpty() && starts.first() <= time) {
      starts.remove();
    }
    return starts.size();
  }

  /** Returns the packets that wait, just after one has been admitted. */
  int waitingAt(long now) {
    return !starts.isEmpty() && starts.get(starts.size() - 1) > now ? starts.size() : 0;
  }

  long drops() {
    return state.get(DROPS);
  }

  void report(Results out, String name, long elapsedTicks) {
    out.count(name + ".packets", state.get(PACKETS));
    out.count(name + ".drops", drops());
    // From now until it is free, the link has only been promised.
    long busyTicks = state.get(BUSY_TICKS) - Math.max(0, state.get(BUSY_UNTIL) - elapsedTicks);
    out.value(name + ".utilisation", (double) busyTicks / (double) Math.max(1, elapsedTicks));
  }
}
