package dev.simkit.ip.internal.packet;

import dev.simkit.api.RandomStream;
import dev.simkit.api.Results;
import dev.simkit.api.Time;
import dev.simkit.ip.tcp.TcpCarrier;
import dev.simkit.ip.tcp.TcpEndpoint;
import dev.simkit.ip.tcp.TcpHeader;

/** Either end of a TCP transfer, with one segment in each packet. */
final class TcpAgent extends TransportAgent implements TcpCarrier {
  private static final int START = 0;
  private static final int TIMEOUT = 1;
  private static final int ACK_DELAY = 2;

  private final Flow.Tcp flow;
  private final boolean isSource;
  private final int firstKind;
  private final TcpEndpoint tcp;
  private long startsAt;
  private long finishedAt = Long.MAX_VALUE;

  TcpAgent(IpNode node, ForwardingTable.FlowEnd end, Flow.Tcp flow, int firstKind) {
    super(node, end);
    this.flow = flow;
    this.isSource = end.isSource();
    this.firstKind = firstKind;
    tcp =
        new TcpEndpoint(
            flow.config(),
            this,
            node.newTimer(firstKind + TIMEOUT),
            node.newTimer(firstKind + ACK_DELAY));
  }

  @Override
  void start(RandomStream random) {
    if (isSource) {
      startsAt = flow.start().draw(random);
      node.scheduleSelf(startsAt, firstKind + START);
    }
  }

  @Override
  void onEvent(int localKind) {
    switch (localKind) {
      case START -> tcp.write(node.clock(), flow.bytes());
      case TIMEOUT -> tcp.onTimeout(node.clock());
      default -> tcp.onAckDelay();
    }
  }

  @Override
  void onPacket(int bytes, long header, long sentAt) {
    tcp.receive(node.clock(), header, bytes - TcpHeader.BYTES);
    if (isSource && tcp.isFinished()) {
      finishedAt = Math.min(finishedAt, node.clock());
    }
  }

  @Override
  public void transmit(long header, int payloadBytes) {
    send(TcpHeader.BYTES + payloadBytes, header);
  }

  @Override
  void report(Results out) {
    String name = flow.name();
    if (!isSource) {
      out.count(name + ".bytesReceived", tcp.bytesReceived());
      return;
    }
    double seconds = Time.toSeconds(Math.min(finishedAt, node.clock()) - startsAt);
    out.total("bytesAcked", tcp.bytesAcked());
    out.count(name + ".bytesAcked", tcp.bytesAcked());
    out.value(name + ".goodputBitsPerSecond", tcp.goodputBitsPerSecond(seconds));
    out.count(name + ".retransmissions", tcp.retransmissions());
    out.count(name + ".timeouts", tcp.timeouts());
    out.value(name + ".roundTripSeconds", tcp.roundTripSeconds());
    if (finishedAt != Long.MAX_VALUE) {
      out.value(name + ".transferSeconds", seconds);
    }
  }
}
