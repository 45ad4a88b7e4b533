package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Event;
import dev.simkit.api.Results;
import dev.simkit.networks.internal.trace.TrafficTrace;

/** Sends each row of a trace at its time, with its packets spread evenly until the next row. */
final class TraceSource extends AtmHost {
  private static final int ROW = FIRST_MODEL_KIND;
  private static final int PACKET = FIRST_MODEL_KIND + 1;

  private final TraceTraffic traffic;
  private long rows;
  private long bytes;

  TraceSource(HostConfig host, TraceTraffic traffic) {
    super(host);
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
    TrafficTrace trace = traffic.trace();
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
