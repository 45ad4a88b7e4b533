package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.api.Tick;
import dev.simkit.text.internal.TextFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Turns the text of a map's nodes and edges into a topology, and counts the defaults it takes. */
final class MapConverter {
  /** Light in fibre covers 200 km in a millisecond. */
  private static final double TICKS_PER_METRE = 5_000;

  /** Links are sorted, so that the same map gives the same run however its file orders them. */
  private static final Comparator<Link> ORDER =
      Comparator.comparingInt(Link::a)
          .thenComparingInt(Link::b)
          .thenComparingDouble(Link::bitsPerSecond)
          .thenComparingLong(Link::delayTicks);

  private final double defaultBitsPerSecond;
  private final long defaultDelayTicks;
  private final Topology.Builder builder = Topology.builder();
  private final Map<String, Integer> nodesById = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final OddValues oddValues = new OddValues();
  private Map<Integer, Location> locations = Map.of();
  private int linksWithoutSpeed;
  private int linksWithoutDelay;

  MapConverter(double defaultBitsPerSecond, long defaultDelayTicks) {
    this.defaultBitsPerSecond = defaultBitsPerSecond;
    this.defaultDelayTicks = defaultDelayTicks;
  }

  Topology convert(RawGraph graph, Consumer<String> warn) {
    graph.warnings().forEach(warn);
    List<RawGraph.Node> nodes = withoutGroups(graph, warn);
    if (nodes.isEmpty()) {
      throw new InputException("the map has no nodes");
    }
    locations = addNodes(nodes).trusted(warn);
    locations.forEach(builder::locate);
    graph.edges().stream()
        .map(this::link)
        .sorted(ORDER)
        .forEachOrdered(
            link -> builder.addLink(link.a(), link.b(), link.bitsPerSecond(), link.delayTicks()));
    oddValues.warnings().forEach(warn);
    List<String> defaults = defaultsTaken(graph.edges().size());
    if (!defaults.isEmpty()) {
      warn.accept(String.join("; ", defaults));
    }
    return builder.build();
  }

  /** A group only frames its members, unless an edge ends at it. */
  private static List<RawGraph.Node> withoutGroups(RawGraph graph, Consumer<String> warn) {
    if (graph.nodes().stream().noneMatch(RawGraph.Node::isGroup)) {
      return graph.nodes();
    }
    Set<String> ends = new HashSet<>();
    graph.edges().forEach(edge -> Collections.addAll(ends, edge.source(), edge.target()));
    List<RawGraph.Node> nodes =
        graph.nodes().stream().filter(node -> !node.isGroup() || ends.contains(node.id())).toList();
    nodes.stream()
        .filter(RawGraph.Node::isGroup)
        .findFirst()
        .ifPresent(
            group ->
                warn.accept(
                    "an edge ends at the group %s; such a group is a node of its own, with no link to its members"
                        .formatted(RawGraph.quote(label(group)))));
    return nodes;
  }

  private NodeLocations addNodes(List<RawGraph.Node> nodes) {
    Map<String, Long> uses =
        nodes.stream().collect(Collectors.groupingBy(MapConverter::label, Collectors.counting()));
    Set<String> taken = new HashSet<>(uses.keySet());
    NodeLocations found = new NodeLocations(oddValues);
    for (RawGraph.Node node : nodes) {
      if (nodesById.containsKey(node.id())) {
        throw new InputException("two nodes have the id " + RawGraph.quote(node.id()));
      }
      String name = label(node);
      if (uses.getOrDefault(name, 0L) > 1) {
        do {
          name += "#" + node.id();
        } while (!taken.add(name));
      }
      int number = builder.addNode(name);
      names.add(name);
      nodesById.put(node.id(), number);
      found.add(number, name, node.attributes());
    }
    return found;
  }

  private static String label(RawGraph.Node node) {
    String label =
        node.attributes().first("label", "name", "nodelabel", "drawnlabel").orElse(node.id());
    return label.isBlank() ? "node" : TextFile.plain(label);
  }

  private Link link(RawGraph.Edge edge) {
    int source = node(edge, edge.source());
    int target = node(edge, edge.target());
    int a = Math.min(source, target);
    int b = Math.max(source, target);
    Supplier<String> item =
        () ->
            "the link from %s to %s"
                .formatted(RawGraph.quote(names.get(source)), RawGraph.quote(names.get(target)));
    Optional<Double> speed =
        oddValues.firstOf(LinkSpeed.candidates(edge.attributes()), item, LinkSpeed::of);
    Optional<Long> delay =
        oddValues
            .firstOf(LinkDelay.candidates(edge.attributes()), item, LinkDelay::of)
            .or(() -> delayInFibre(a, b));
    linksWithoutSpeed += speed.isEmpty() ? 1 : 0;
    linksWithoutDelay += delay.isEmpty() ? 1 : 0;
    return new Link(a, b, speed.orElse(defaultBitsPerSecond), delay.orElse(defaultDelayTicks));
  }

  private int node(RawGraph.Edge edge, String id) {
    Integer node = nodesById.get(id);
    if (node == null) {
      throw new InputException(
          "the edge from %s to %s: no node has the id %s"
              .formatted(
                  RawGraph.quote(edge.source()),
                  RawGraph.quote(edge.target()),
                  RawGraph.quote(id)));
    }
    return node;
  }

  private Optional<Long> delayInFibre(int a, int b) {
    Location from = locations.get(a);
    Location to = locations.get(b);
    return from == null || to == null
        ? Optional.empty()
        : Optional.of(Math.round(from.metresTo(to) * TICKS_PER_METRE));
  }

  private List<String> defaultsTaken(int links) {
    List<String> defaults = new ArrayList<>();
    int nodes = names.size();
    if (linksWithoutDelay > 0) {
      defaults.add(
          "%s of %s nodes have no coordinates, so %s of %s links take a delay of %s"
              .formatted(
                  nodes - locations.size(),
                  nodes,
                  linksWithoutDelay,
                  links,
                  Tick.PICOSECOND.format(defaultDelayTicks)));
    }
    if (linksWithoutSpeed > 0) {
      String megabits =
          BigDecimal.valueOf(defaultBitsPerSecond)
              .movePointLeft(6)
              .stripTrailingZeros()
              .toPlainString();
      defaults.add(
          "%s of %s links have no speed with a unit, and take %sMbps"
              .formatted(linksWithoutSpeed, links, megabits));
    }
    return defaults;
  }
}
