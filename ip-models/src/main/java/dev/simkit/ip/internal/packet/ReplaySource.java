package dev.simkit.ip.internal.packet;

import dev.simkit.api.RandomStream;
import dev.simkit.api.Results;
import dev.simkit.networks.internal.trace.TrafficTrace;

/** Sends each row of a trace at its time, with its packets spread evenly until the next row. */
final class ReplaySource extends TransportAgent {
  private final Flow.Replay flow;
  private final int kind;
  private int row;
  private int packetOfRow;
  private long traceBytesSent;

  ReplaySource(IpNode node, ForwardingTable.FlowEnd end, Flow.Replay flow, int kind) {
    super(node, end);
    this.flow = flow;
    this.kind = kind;
  }

  @Override
  void start(RandomStream random) {
    node.scheduleSelf(flow.start().draw(random), kind);
  }

  @Override
  void onEvent(int localKind) {
    if (node.clock() >= flow.stopTicks()) {
      return;
    }
    TrafficTrace trace = flow.trace();
    int fullPayload = flow.packetBytes() - flow.headerBytes();
    int payload = Math.min(fullPayload, trace.bytes(row) - packetOfRow * fullPayload);
    if (payload > 0) {
      traceBytesSent += payload;
      send(flow.headerBytes() + payload, packetsSent());
    }
    int packets = Math.max(1, (trace.bytes(row) + fullPayload - 1) / fullPayload);
    long spacing = trace.gapTicks(row) / packets;
    if (++packetOfRow < packets) {
      node.scheduleSelf(spacing, kind);
    } else if (row + 1 < trace.size() || flow.repeats()) {
      node.scheduleSelf(trace.gapTicks(row) - (packets - 1) * spacing, kind);
      row = (row + 1) % trace.size();
      packetOfRow = 0;
    }
  }

  @Override
  void report(Results out) {
    out.count(flow.name() + ".packetsSent", packetsSent());
    out.count(flow.name() + ".traceBytesSent", traceBytesSent);
    out.total("traceBytesSent", traceBytesSent);
  }
}
