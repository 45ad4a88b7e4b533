package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Event;
import dev.simkit.api.Results;
import dev.simkit.networks.internal.trace.Trace;

/**
 * Sends each row of a trace at its time; a row of several packets is spread over the time until the
 * next.
 */
final class TraceSource extends Host {
  private static final int ROW = OWN_KINDS;
  private static final int PACKET = OWN_KINDS + 1;

  private final TraceTraffic traffic;
  private long rows;
  private long bytes;

  TraceSource(Attachment attachment, TraceTraffic traffic) {
    super(attachment);
    this.traffic = traffic;
  }

  @Override
  void begin() {
    send(self(), 0, ROW, 0);
  }

  @Override
  void handle(Event event) {
    if (event.kind() == PACKET) {
      bytes += sendPacket(PACKET, traffic.packetBytes(), event.a(), event.b());
      return;
    }
    Trace trace = traffic.trace();
    int row = (int) event.a();
    int packets = (trace.bytes(row) + traffic.packetBytes() - 1) / traffic.packetBytes();
    rows++;
    if (packets > 0) {
      bytes +=
          sendPacket(
              PACKET, traffic.packetBytes(), trace.bytes(row), trace.gapTicks(row) / packets);
    }
    if (row + 1 < trace.size() || traffic.repeats()) {
      send(self(), trace.gapTicks(row), ROW, (row + 1) % trace.size());
    }
  }

  @Override
  protected void report(Results out) {
    super.report(out);
    out.count("traceRowsSent", rows);
    out.count("traceBytesSent", bytes);
    out.total("traceRowsSent", rows);
    out.total("traceBytesSent", bytes);
  }
}
