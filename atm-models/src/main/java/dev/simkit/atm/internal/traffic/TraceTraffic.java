package dev.simkit.atm.internal.traffic;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.Time;
import dev.simkit.atm.internal.cell.Aal5;
import dev.simkit.networks.internal.trace.TrafficTrace;

/**
 * A recorded trace, replayed in one direction.
 *
 * @param packetBytes the largest AAL5 frame; a larger row is cut into several
 * @param repeats whether it starts again after its last row
 */
@ReadOnly
public record TraceTraffic(TrafficTrace trace, int packetBytes, boolean repeats, double forwardRate)
    implements TrafficModel {
  /** Returns a replay, with the mean rate of its cells. */
  public static TraceTraffic of(TrafficTrace trace, int packetBytes, boolean repeats) {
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
  public AtmHost source(HostConfig host) {
    return new TraceSource(host, this);
  }

  @Override
  public AtmHost sink(HostConfig host) {
    return new TraceSink(host);
  }
}
