package dev.simkit.ip.internal.packet;

import dev.simkit.api.RandomStream;
import dev.simkit.api.Results;

/** Sends numbered packets at a constant rate. */
final class UdpSource extends TransportAgent {
  private final Flow.Udp flow;
  private final int kind;

  UdpSource(IpNode node, ForwardingTable.FlowEnd end, Flow.Udp flow, int kind) {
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
    if (node.clock() < flow.stopTicks()) {
      send(flow.packetBytes(), packetsSent());
      node.scheduleSelf(flow.intervalTicks(), kind);
    }
  }

  @Override
  void report(Results out) {
    out.count(flow.name() + ".packetsSent", packetsSent());
  }
}
