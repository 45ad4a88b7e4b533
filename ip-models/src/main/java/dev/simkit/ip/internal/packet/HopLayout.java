package dev.simkit.ip.internal.packet;

import dev.simkit.api.InputException;
import dev.simkit.ip.internal.packet.ForwardingTable.FlowEnd;
import dev.simkit.ip.internal.packet.ForwardingTable.OutLink;
import dev.simkit.ip.tcp.TcpHeader;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.Route;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Routes the flows and works out the contents of a {@link ForwardingTable}. Hops, out-links and
 * flow ends are numbered in the order of the flows, on which fingerprints depend.
 */
final class HopLayout {
  /** Routes beyond this many links in all are found a second time, to save 8 bytes a link. */
  private static final int MAX_KEPT_LINKS = 4_000_000;

  /** A hop's number is an {@code int}. */
  private static final int MAX_HOPS = 2_000_000_000;

  record Entry(int node, int step, long lastLinkTicks) {}

  final List<List<OutLink>> outLinks = new ArrayList<>();
  final List<List<FlowEnd>> ends = new ArrayList<>();
  final List<Entry> entries = new ArrayList<>();
  final int[] firstHopsByFlow;
  final int[] entriesByHop;

  private final Topology topology;
  private final Map<Entry, Integer> entryNumbers = new HashMap<>();
  private final LineRate[] rates;

  /** For each direction of each link, its index among its node's out-links, or -1. */
  private final int[] outLinkIndexes;

  private int hops;

  HopLayout(Topology topology, ShortestPaths paths, List<Flow> flows) {
    this.topology = topology;
    checkEnds(flows);
    for (int node = 0; node < topology.nodeCount(); node++) {
      outLinks.add(new ArrayList<>());
      ends.add(new ArrayList<>());
    }
    rates = new LineRate[topology.links().size()];
    Arrays.setAll(rates, link -> LineRate.of(topology.links().get(link).bitsPerSecond()));
    outLinkIndexes = new int[2 * rates.length];
    Arrays.fill(outLinkIndexes, -1);
    firstHopsByFlow = new int[flows.size()];

    Map<Integer, Route> kept = new HashMap<>();
    entriesByHop = new int[countHops(paths, flows, kept)];
    for (int i = 0; i < flows.size(); i++) {
      Flow flow = flows.get(i);
      Route route = kept.remove(i);
      firstHopsByFlow[i] = hops;
      add(flow, route == null ? paths.route(flow.from(), flow.to()) : route);
    }
  }

  private void checkEnds(List<Flow> flows) {
    int[] agents = new int[topology.nodeCount()];
    for (Flow flow : flows) {
      if (flow.from() == flow.to()) {
        throw new InputException("flow '" + flow.name() + "' starts and ends at one node");
      }
      for (int node : new int[] {flow.from(), flow.to()}) {
        if (++agents[node] > IpNode.MAX_AGENTS) {
          throw new InputException(
              "more than %s flows start or end at '%s'"
                  .formatted(IpNode.MAX_AGENTS, topology.name(node)));
        }
      }
    }
  }

  /** Goes in order of destination, so that each is searched from once. */
  private static int countHops(ShortestPaths paths, List<Flow> flows, Map<Integer, Route> kept) {
    List<Integer> order =
        IntStream.range(0, flows.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> flows.get(i).to()))
            .toList();
    long count = 0;
    long links = 0;
    for (int i : order) {
      Flow flow = flows.get(i);
      Route route = paths.route(flow.from(), flow.to());
      count += (flow instanceof Flow.Tcp ? 2L : 1L) * route.nodes().size();
      if (count > MAX_HOPS) {
        throw new InputException("the routes have more than " + MAX_HOPS + " hops");
      }
      links += route.hops();
      if (links <= MAX_KEPT_LINKS) {
        kept.put(i, route);
      }
    }
    return (int) count;
  }

  private void add(Flow flow, Route route) {
    int source = addEnd(flow.from(), new FlowEnd(flow, true, hops));
    int sink = addEnd(flow.to(), new FlowEnd(flow, false, hops + route.nodes().size()));
    addHops(route, flow.smallestPacketBytes(), sink);
    if (flow instanceof Flow.Tcp) {
      addHops(route.reversed(), TcpHeader.BYTES, source);
    }
  }

  private int addEnd(int node, FlowEnd end) {
    List<FlowEnd> here = ends.get(node);
    here.add(end);
    return here.size() - 1;
  }

  private void addHops(Route route, int smallestPacketBytes, int end) {
    long lastLinkTicks = 0;
    for (int i = 0; i < route.hops(); i++) {
      int node = route.nodes().get(i);
      int link = route.links().get(i);
      addHop(new Entry(node, addOutLink(node, link, smallestPacketBytes), lastLinkTicks));
      lastLinkTicks =
          rates[link].ticks(smallestPacketBytes) + topology.links().get(link).delayTicks();
    }
    addHop(new Entry(route.nodes().get(route.hops()), ~end, lastLinkTicks));
  }

  private void addHop(Entry entry) {
    Integer number = entryNumbers.get(entry);
    if (number == null) {
      number = entries.size();
      entries.add(entry);
      entryNumbers.put(entry, number);
    }
    entriesByHop[hops++] = number;
  }

  private int addOutLink(int node, int number, int smallestPacketBytes) {
    Link link = topology.links().get(number);
    int direction = 2 * number + (node == link.a() ? 0 : 1);
    List<OutLink> known = outLinks.get(node);
    int index = outLinkIndexes[direction];
    if (index < 0) {
      index = known.size();
      outLinkIndexes[direction] = index;
      known.add(new OutLink(number, link.other(node), smallestPacketBytes));
    } else if (smallestPacketBytes < known.get(index).smallestPacketBytes()) {
      known.set(index, new OutLink(number, link.other(node), smallestPacketBytes));
    }
    return index;
  }
}
