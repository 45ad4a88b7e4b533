package dev.simkit.ip.internal.packet;

import dev.simkit.api.ReadOnly;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import java.util.Arrays;
import java.util.List;

/**
 * Every flow's route, laid out as consecutive hops, so that forwarding is a look-up in arrays. A
 * hop is a packet's stay at a node: it leaves by one of the node's links, or ends at one of its
 * agents. Hops that are alike share an entry, so long routes on a large map take four bytes a hop.
 */
@ReadOnly
final class ForwardingTable {
  /** A link that traffic leaves a node by, and the smallest packet that does. */
  record OutLink(int link, int peer, int smallestPacketBytes) {}

  /** One end of a flow, and the hop at which its own packets start, if it sends any. */
  record FlowEnd(Flow flow, boolean isSource, int firstHop) {}

  final Topology topology;
  private final List<Flow> flows;
  private final List<List<OutLink>> outLinks;
  private final List<List<FlowEnd>> ends;
  private final int[] firstHopsByFlow;
  private final int[] entriesByHop;

  /** For each entry, the index of its out-link, or the complement of the index of its flow end. */
  private final int[] steps;

  private final long[] lastLinkDelays;
  private final int[] nodes;

  ForwardingTable(Topology topology, ShortestPaths paths, List<Flow> flows) {
    this.topology = topology;
    this.flows = List.copyOf(flows);
    HopLayout layout = new HopLayout(topology, paths, this.flows);
    outLinks = layout.outLinks;
    ends = layout.ends;
    firstHopsByFlow = layout.firstHopsByFlow;
    entriesByHop = layout.entriesByHop;
    steps = layout.entries.stream().mapToInt(HopLayout.Entry::step).toArray();
    lastLinkDelays = layout.entries.stream().mapToLong(HopLayout.Entry::lastLinkTicks).toArray();
    nodes = layout.entries.stream().mapToInt(HopLayout.Entry::node).toArray();
  }

  List<OutLink> outLinks(int node) {
    return outLinks.get(node);
  }

  List<FlowEnd> ends(int node) {
    return ends.get(node);
  }

  /** Returns the index of the hop's out-link or, if negative, the complement of that of its end. */
  int step(int hop) {
    return steps[entriesByHop[hop]];
  }

  /** Returns the least time that the link before a hop takes, or 0 at the start of a route. */
  long lastLinkTicks(int hop) {
    return lastLinkDelays[entriesByHop[hop]];
  }

  /** Returns the least time from joining a link's queue to arriving at its far end. */
  long minDelayTicks(OutLink outLink) {
    Link link = topology.links().get(outLink.link());
    LineRate rate = LineRate.of(link.bitsPerSecond());
    return rate.ticks(outLink.smallestPacketBytes()) + link.delayTicks();
  }

  Flow flow(int hop) {
    int found = Arrays.binarySearch(firstHopsByFlow, hop);
    return flows.get(found >= 0 ? found : ~found - 1);
  }

  int node(int hop) {
    return nodes[entriesByHop[hop]];
  }
}
