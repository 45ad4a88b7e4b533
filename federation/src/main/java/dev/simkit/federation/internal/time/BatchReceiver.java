package dev.simkit.federation.internal.time;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.federation.internal.wire.FrameReader;
import dev.simkit.kernels.internal.conservative.ImportChannel;
import dev.simkit.kernels.internal.conservative.ProcessBoundary;
import dev.simkit.kernels.internal.io.ValueReader;

/** Passes the batches of one other process's {@link BatchSender} to the local clusters. */
final class BatchReceiver {
  private final ProcessBoundary boundary;
  private final TransitCounts transit;
  private final ValueReader payloads;

  private final EventBlock scratch = new EventBlock(1);

  BatchReceiver(ProcessBoundary boundary, TransitCounts transit, ValueReader payloads) {
    this.boundary = boundary;
    this.transit = transit;
    this.payloads = payloads;
  }

  void receive(FrameReader in) {
    int round = in.getIndex(TransitCounts.ROUND_NUMBERS);
    int channel = next(in, boundary.imports().size());
    while (channel != BatchSender.END) {
      ImportChannel input = boundary.imports().get(channel);
      int current = channel;
      for (; channel == current; channel = next(in, boundary.imports().size())) {
        receiveEvent(in, input);
      }
      input.publish();
    }
    int clocks = boundary.remoteClocks();
    for (int i = next(in, clocks); i != BatchSender.END; i = next(in, clocks)) {
      boundary.setRemoteClock(i, in.getLong());
    }
    transit.receivedFrame(round);
  }

  /** Moves all of the other process's clocks to a bound, for a protocol that sends none. */
  void setClocks(long time) {
    for (int i = 0; i < boundary.remoteClocks(); i++) {
      boundary.setRemoteClock(i, time);
    }
  }

  private void receiveEvent(FrameReader in, ImportChannel input) {
    boolean inOrder = in.getFlag();
    int target = in.getInt();
    int hash = in.getInt();
    EventCopy event =
        new EventCopy(
            in.getLong(),
            in.getLong(),
            in.getLong(),
            target,
            in.getLong(),
            in.getLong(),
            in.getLong(),
            hash,
            hash == 0 ? null : payloads.readAlone(in));
    if (!event.isWellFormed() || event.isWakeUp() || !input.accepts(event)) {
      throw in.malformed("an event does not belong on its channel");
    }

    event.writeTo(scratch, 0);
    input.add(scratch, 0, inOrder);
    transit.receivedEvent();
  }

  private static int next(FrameReader in, int limit) {
    int index = in.getInt();
    if (index < BatchSender.END || index >= limit) {
      throw in.malformed("there is no channel or clock " + index);
    }
    return index;
  }
}
