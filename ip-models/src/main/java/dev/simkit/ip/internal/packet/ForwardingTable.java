package dev.simkit.ip.internal.packet;

import dev.simkit.api.InputException;
import dev.simkit.api.ReadOnly;
import dev.simkit.ip.tcp.TcpHeader;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.Route;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import java.util.ArrayList;
import java.util.List;

/**
 * Every flow's route, laid out as consecutive hops, so that forwarding is one array look-up. A hop
 * is a packet's stay at a node: it leaves by one of the node's links, or ends at one of its agents.
 */
@ReadOnly
final class ForwardingTable {
  /** A link that traffic leaves a node by, and the smallest packet that does. */
  record OutLink(int link, int peer, int smallestPacketBytes) {}

  /** One end of a flow, and the hop at which its own packets start, if it sends any. */
  record FlowEnd(Flow flow, boolean isSource, int firstHop) {}

  private record Hop(Flow flow, int node, int step, long lastLinkTicks) {}

  final Topology topology;
  private final List<List<OutLink>> outLinks = new ArrayList<>();
  private final List<List<FlowEnd>> ends = new ArrayList<>();
  private final List<Hop> hops = new ArrayList<>();

  /** For each hop, the index of its out-link, or the complement of the index of its flow end. */
  private final int[] steps;

  private final long[] lastLinkDelays;

  ForwardingTable(Topology topology, ShortestPaths paths, List<Flow> flows) {
    this.topology = topology;
    for (int node = 0; node < topology.nodeCount(); node++) {
      outLinks.add(new ArrayList<>());
      ends.add(new ArrayList<>());
    }
    for (Flow flow : flows) {
      add(flow, paths.route(flow.from(), flow.to()));
    }
    steps = hops.stream().mapToInt(Hop::step).toArray();
    lastLinkDelays = hops.stream().mapToLong(Hop::lastLinkTicks).toArray();
  }

  List<OutLink> outLinks(int node) {
    return outLinks.get(node);
  }

  List<FlowEnd> ends(int node) {
    return ends.get(node);
  }

  /** Returns the index of the hop's out-link or, if negative, the complement of that of its end. */
  int step(int hop) {
    return steps[hop];
  }

  /** Returns the least time that the link before a hop takes, or 0 at the start of a route. */
  long lastLinkTicks(int hop) {
    return lastLinkDelays[hop];
  }

  /** Returns the least time from joining a link's queue to arriving at its far end. */
  long minDelayTicks(OutLink outLink) {
    Link link = topology.links().get(outLink.link());
    LineRate rate = LineRate.of(link.bitsPerSecond());
    return rate.ticks(outLink.smallestPacketBytes()) + link.delayTicks();
  }

  Flow flow(int hop) {
    return hops.get(hop).flow();
  }

  int node(int hop) {
    return hops.get(hop).node();
  }

  private void add(Flow flow, Route route) {
    if (route.hops() == 0) {
      throw new InputException("flow '" + flow.name() + "' starts and ends at one node");
    }
    int source = addEnd(flow.from(), new FlowEnd(flow, true, hops.size()));
    int sink = addEnd(flow.to(), new FlowEnd(flow, false, hops.size() + route.nodes().size()));
    addHops(flow, route, flow.smallestPacketBytes(), sink);
    if (flow instanceof Flow.Tcp) {
      addHops(flow, route.reversed(), TcpHeader.BYTES, source);
    }
  }

  private int addEnd(int node, FlowEnd end) {
    List<FlowEnd> here = ends.get(node);
    if (here.size() == IpNode.MAX_AGENTS) {
      throw new InputException(
          "more than %s flows start or end at '%s'"
              .formatted(IpNode.MAX_AGENTS, topology.name(node)));
    }
    here.add(end);
    return here.size() - 1;
  }

  private void addHops(Flow flow, Route route, int smallestPacketBytes, int end) {
    List<Integer> nodes = route.nodes();
    long lastLink = 0;
    for (int i = 0; i < route.hops(); i++) {
      OutLink outLink = new OutLink(route.links().get(i), nodes.get(i + 1), smallestPacketBytes);
      hops.add(
          new Hop(flow, nodes.get(i), addOutLink(outLinks.get(nodes.get(i)), outLink), lastLink));
      lastLink = minDelayTicks(outLink);
    }
    hops.add(new Hop(flow, nodes.get(route.hops()), ~end, lastLink));
  }

  private static int addOutLink(List<OutLink> known, OutLink outLink) {
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).link() == outLink.link()) {
        if (outLink.smallestPacketBytes() < known.get(i).smallestPacketBytes()) {
          known.set(i, outLink);
        }
        return i;
      }
    }
    known.add(outLink);
    return known.size() - 1;
  }
}
