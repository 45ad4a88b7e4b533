package dev.simkit.federation.internal.time;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.EventKey;
import dev.simkit.federation.internal.net.Mesh;
import dev.simkit.kernels.internal.conservative.ExportChannel;
import dev.simkit.kernels.internal.conservative.ProcessBoundary;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.io.ValueWriter;

/** Sends one other process its events, and the clocks of the clusters that border on it. */
final class BatchSender implements ExportChannel.Sink {
  /** Ends the list of events in a batch, and that of clocks. */
  static final int END = -1;

  /**
   * How often a clock is sent while it moves by one lookahead. If less often, the two processes
   * take turns instead of running at once; if more often, the receiver's visits shrink to a few
   * events each.
   */
  private static final int STEPS_PER_LOOKAHEAD = 2;

  private final int rank;
  private final ProcessBoundary boundary;
  private final TransitCounts transit;
  private final BinaryWriter frame = new BinaryWriter();
  private final ValueWriter payloads = new ValueWriter();

  private final long[] clocks;
  private final long[] clocksSent;
  private final long stepTicks;
  private int channel;
  long batches;
  long nullMessages;

  BatchSender(int rank, ProcessBoundary boundary, TransitCounts transit, boolean sendsClocks) {
    this.rank = rank;
    this.boundary = boundary;
    this.transit = transit;
    clocks = new long[sendsClocks ? boundary.localClocks() : 0];
    clocksSent = new long[clocks.length];
    stepTicks = Math.max(1, boundary.leastLookahead() / STEPS_PER_LOOKAHEAD);
  }

  /** Returns whether the slowest clock has moved far enough to be worth sending. */
  boolean hasClockUpdate() {
    long slowest = EventKey.NEVER;
    for (int i = 0; i < clocks.length; i++) {
      slowest = Math.min(slowest, boundary.localClock(i));
    }
    return slowest - slowestSent() >= stepTicks;
  }

  long slowestSent() {
    long slowest = EventKey.NEVER;
    for (long clock : clocksSent) {
      slowest = Math.min(slowest, clock);
    }
    return slowest;
  }

  /** Sends the events that have been published and the clocks that have moved, if there are any. */
  void flush(Mesh mesh) {
    boolean moved = false;
    for (int i = 0; i < clocks.length; i++) {
      clocks[i] =
          boundary.localClock(i); // before the events, so that none that it covers is missed
      moved |= clocks[i] != clocksSent[i];
    }
    long before = transit.eventsSent;
    frame.clear().putChoice(DataFrameKind.BATCH).putInt(transit.round());
    for (channel = 0; channel < boundary.exports().size(); channel++) {
      boundary.exports().get(channel).drainTo(this);
    }
    if (transit.eventsSent > before) {
      batches++;
    } else if (moved) {
      nullMessages++;
    } else {
      return;
    }
    frame.putInt(END);
    for (int i = 0; i < clocks.length; i++) {
      if (clocks[i] != clocksSent[i]) {
        frame.putInt(i).putLong(clocks[i]);
        clocksSent[i] = clocks[i];
      }
    }
    mesh.send(rank, frame.putInt(END));
    transit.sentFrame(rank);
  }

  @Override
  public void accept(EventBlock events, int index, boolean inOrder) {
    transit.sentEvent(events, index);
    EventCopy event = events.copy(index);
    frame.putInt(channel).putFlag(inOrder).putInt(event.target()).putInt(event.payloadHash());
    frame.putLong(event.time()).putLong(event.rank()).putLong(event.serial());
    frame.putLong(event.a()).putLong(event.b()).putLong(event.c());
    if (event.payloadHash() != 0) {
      payloads.writeAlone(event.payload(), frame);
    }
  }
}
