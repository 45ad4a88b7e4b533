package dev.simkit.federation.internal.time;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.kernels.internal.sync.RoundResult;
import dev.simkit.kernels.internal.sync.TimeBound;
import dev.simkit.kernels.internal.sync.VirtualTime;
import java.util.Arrays;

/**
 * Counts what is in transit. Every frame carries the number of the round that its sender will join
 * next, and is counted under that number at both ends, so a late frame is never mistaken for an
 * early one.
 */
final class TransitCounts {
  /** While a process finishes one round, another can have joined the next, but no more. */
  static final int ROUND_NUMBERS = 4;

  private final long[] framesTo;
  private final long[] framesReceived = new long[ROUND_NUMBERS];
  private final TimeBound earliestSent = new TimeBound();
  private int round;
  long eventsSent;
  private long eventsReceived;

  TransitCounts(int processes) {
    framesTo = new long[processes];
  }

  /** Returns the number, modulo {@link #ROUND_NUMBERS}, of the round to be joined next. */
  int round() {
    return round;
  }

  void sentEvent(EventBlock events, int index) {
    eventsSent++;
    if (events.time(index) <= earliestSent.time()) {
      earliestSent.lowerTo(events.time(index), events.depth(index));
    }
  }

  void receivedEvent() {
    eventsReceived++;
  }

  void sentFrame(int rank) {
    framesTo[rank]++;
  }

  void receivedFrame(int sendersRound) {
    framesReceived[sendersRound]++;
  }

  /** Closes a round. All that the schedulers sent before they reported must have been counted. */
  RoundSummary closeRound(RoundResult local) {
    earliestSent.lowerTo(local.earliest().time(), local.earliest().depth());
    RoundSummary summary =
        new RoundSummary(
            new VirtualTime(earliestSent.time(), earliestSent.depth()),
            local.pending() + eventsReceived - eventsSent,
            local.ahead(),
            local.stop(),
            framesTo.clone());
    Arrays.fill(framesTo, 0);
    earliestSent.clear();
    round = (round + 1) % ROUND_NUMBERS;
    return summary;
  }

  /** Returns whether all of a round's frames are here, and if so frees its number. */
  boolean tryFinishRound(int closedRound, long frames) {
    boolean complete = framesReceived[closedRound] == frames;
    if (complete) {
      framesReceived[closedRound] = 0;
    }
    return complete;
  }
}
