package dev.simkit.ip.internal.packet;

import dev.simkit.api.Event;
import dev.simkit.api.Results;
import dev.simkit.api.state.LongQueue;
import dev.simkit.ip.topology.Link;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A node with point-to-point links. Its only link-layer event is a packet's arrival. */
final class Router extends IpNode {
  private static final int ARRIVAL = 0;

  private final DropTailPort[] ports;

  /** When each packet that was sent past the end arrives, as the end may yet move. */
  private final LongQueue lateArrivals = new LongQueue();

  Router(ForwardingTable table, int node, IntUnaryOperator queuePacketsOfLink, HopWork work) {
    super(table, node, work);
    List<Link> links = table.topology.links();
    List<ForwardingTable.OutLink> outLinks = table.outLinks(node);
    ports = new DropTailPort[outLinks.size()];
    for (int i = 0; i < ports.length; i++) {
      int link = outLinks.get(i).link();
      ports[i] =
          new DropTailPort(
              outLinks.get(i).peer(), links.get(link), queuePacketsOfLink.applyAsInt(link));
    }
  }

  @Override
  void onLinkEvent(Event event) {
    decode(event.b());
    arrive(event.a(), event.b(), event.c());
  }

  @Override
  void enqueue(int outLink, long packet, long header, long sentAt) {
    DropTailPort port = ports[outLink];
    long now = now();
    long endTime = endTime();
    long delay =
        port.admit(now, endTime, Packet.bytes(packet), table.lastLinkTicks(Packet.hop(packet)));
    if (delay == DropTailPort.DROPPED) {
      log("drop", packet, header);
      return;
    }
    encode(header);
    if (tracing()) {
      logQueue(port.waitingAt(now), table.topology.name(port.peer));
    }
    if (delay >= endTime - now) {
      lateArrivals.add(now + delay);
    }
    send(port.peer, delay, ARRIVAL, Packet.atNextHop(packet), header, sentAt);
  }

  @Override
  void reportLinks(Results out) {
    long drops = 0;
    for (DropTailPort port : ports) {
      port.report(out, "port[" + table.topology.name(port.peer) + "]", now());
      drops += port.drops();
    }
    out.total("packetsDropped", drops);
    out.total(
        "packetsInFlight",
        IntStream.range(0, lateArrivals.size()).filter(i -> lateArrivals.get(i) >= now()).count());
  }
}
