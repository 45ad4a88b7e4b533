package dev.simkit.ip.internal.packet;

import dev.simkit.api.Results;
import dev.simkit.api.Tally;
import dev.simkit.api.Time;

/** Counts a flow's packets and measures how long they took. */
final class UdpSink extends TransportAgent {
  private final String name;
  private final Tally delaySeconds;

  UdpSink(IpNode node, ForwardingTable.FlowEnd end) {
    super(node, end);
    name = end.flow().name();
    delaySeconds = node.newTally(name + ".delaySeconds");
  }

  @Override
  void onPacket(int bytes, long header, long sentAt) {
    delaySeconds.add(Time.toSeconds(node.clock() - sentAt));
  }

  @Override
  void report(Results out) {
    out.count(name + ".packetsDelivered", packetsDelivered());
  }
}
