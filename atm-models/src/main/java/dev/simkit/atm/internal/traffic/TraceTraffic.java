package dev.simkit.atm.internal.traffic;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.Time;
import dev.simkit.atm.internal.cell.Aal5;
import dev.simkit.networks.internal.trace.Trace;

/**
 * A recorded trace, replayed in one direction.
 *
 * @param packetBytes the largest AAL5 frame; a larger row is cut into several
 * @param repeats whether it starts again after its last row
 */
@ReadOnly
public record TraceTraffic(Trace trace, int packetBytes, boolean repeats, double forwardRate)
    implements Traffic {
  /** Returns a replay, with the mean rate of its cells. */
  public static TraceTraffic of(Trace trace, int packetBytes, boolean repeats) {
    double bits = 0;
    for (int row = 0; row < trace.size(); row++) {
      int fullPackets = trace.bytes(row) / packetBytes;
      int rest = trace.bytes(row) % packetBytes;
      bits += fullPackets * Aal5.wireBits(packetBytes) + (rest == 0 ? 0 : Aal5.wireBits(rest));
    }
    long ticks = trace.spanTicks() + trace.gapTicks(trace.size() - 1);
    return new TraceTraffic(trace, packetBytes, repeats, bits / Time.toSeconds(ticks));
  }

  @Override
  public Host source(Attachment attachment) {
    return new TraceSource(attachment, this);
  }

  @Override
  public Host sink(Attachment attachment) {
    return new TraceSink(attachment);
  }
}
