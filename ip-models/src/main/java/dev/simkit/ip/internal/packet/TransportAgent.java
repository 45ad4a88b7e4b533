package dev.simkit.ip.internal.packet;

import dev.simkit.api.RandomStream;
import dev.simkit.api.Results;

/** The transport protocol at one end of a flow, like an agent in ns-2. It is part of a node. */
abstract class TransportAgent {
  /** How many kinds of event an agent may send to itself. */
  static final int EVENT_KINDS = 4;

  final IpNode node;
  private final int firstHop;
  private long packetsSent;
  private long packetsDelivered;

  TransportAgent(IpNode node, ForwardingTable.FlowEnd end) {
    this.node = node;
    this.firstHop = end.firstHop();
  }

  /** Makes the agent for an end. Its local kind {@code k} is sent as {@code firstKind + k}. */
  static TransportAgent of(IpNode node, ForwardingTable.FlowEnd end, int firstKind) {
    if (end.flow() instanceof Flow.Tcp tcp) {
      return new TcpAgent(node, end, tcp, firstKind);
    }
    if (!end.isSource()) {
      return new UdpSink(node, end);
    }
    if (end.flow() instanceof Flow.Replay replay) {
      return new ReplaySource(node, end, replay, firstKind);
    }
    return new UdpSource(node, end, (Flow.Udp) end.flow(), firstKind);
  }

  /** Called at time 0, with the node's random stream. */
  void start(RandomStream random) {}

  /** Handles an event that this agent sent to itself. */
  void onEvent(int localKind) {}

  void onPacket(int bytes, long header, long sentAt) {}

  abstract void report(Results out);

  final void send(int bytes, long header) {
    packetsSent++;
    node.originate(Packet.of(firstHop, bytes), header);
  }

  final void deliver(int bytes, long header, long sentAt) {
    packetsDelivered++;
    onPacket(bytes, header, sentAt);
  }

  final long packetsSent() {
    return packetsSent;
  }

  final long packetsDelivered() {
    return packetsDelivered;
  }
}
