package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.api.Tick;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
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
  private final Map<Integer, Location> locations = new HashMap<>();
  private int linksWithoutSpeed;
  private int linksWithoutDelay;

  MapConverter(double defaultBitsPerSecond, long defaultDelayTicks) {
    this.defaultBitsPerSecond = defaultBitsPerSecond;
    this.defaultDelayTicks = defaultDelayTicks;
  }

  Topology convert(RawGraph graph, Consumer<String> warn) {
    if (graph.nodes().isEmpty()) {
      throw new InputException("the map has no nodes");
    }
    addNodes(graph.nodes());
    graph.edges().stream()
        .map(this::link)
        .sorted(ORDER)
        .forEachOrdered(
            link -> builder.addLink(link.a(), link.b(), link.bitsPerSecond(), link.delayTicks()));
    List<String> defaults = defaultsTaken(graph);
    if (!defaults.isEmpty()) {
      warn.accept(String.join("; ", defaults));
    }
    return builder.build();
  }

  private void addNodes(List<RawGraph.Node> nodes) {
    Map<String, Long> uses =
        nodes.stream().collect(Collectors.groupingBy(MapConverter::label, Collectors.counting()));
    Set<String> taken = new HashSet<>(uses.keySet());
    for (RawGraph.Node node : nodes) {
      if (nodesById.containsKey(node.id())) {
        throw new InputException("two nodes have the id '" + node.id() + "'");
      }
      String name = label(node);
      if (uses.getOrDefault(name, 0L) > 1) {
        do {
          name += "#" + node.id();
        } while (!taken.add(name));
      }
      int number = builder.addNode(name);
      nodesById.put(node.id(), number);
      try {
        locate(number, node.attributes());
      } catch (InputException e) {
        throw new InputException("node '" + name + "': " + e.getMessage(), e);
      }
    }
  }

  private static String label(RawGraph.Node node) {
    String label = node.attributes().first("label", "name").orElse(node.id());
    return label.isBlank() ? "node" : label;
  }

  private void locate(int node, RawGraph.Attributes attributes) {
    Optional<Double> latitude = degrees("latitude", attributes.first("latitude", "lat"));
    Optional<Double> longitude =
        degrees("longitude", attributes.first("longitude", "lon", "long", "lng"));
    if (latitude.isPresent() && longitude.isPresent()) {
      Location location = new Location(latitude.get(), longitude.get());
      locations.put(node, location);
      builder.locate(node, location);
    }
  }

  /** Exporters write NaN for a value that their table lacks. */
  private static Optional<Double> degrees(String what, Optional<String> value) {
    return value
        .filter(text -> !text.equalsIgnoreCase("nan"))
        .map(text -> MapNumbers.decimal(what, text));
  }

  private Link link(RawGraph.Edge edge) {
    try {
      int source = node(edge.source());
      int target = node(edge.target());
      int a = Math.min(source, target);
      int b = Math.max(source, target);
      return new Link(a, b, speed(edge), delay(a, b));
    } catch (InputException e) {
      throw new InputException(
          "the edge from " + edge.source() + " to " + edge.target() + ": " + e.getMessage(), e);
    }
  }

  private int node(String id) {
    Integer node = nodesById.get(id);
    if (node == null) {
      throw new InputException("no node has the id '" + id + "'");
    }
    return node;
  }

  private double speed(RawGraph.Edge edge) {
    OptionalDouble speed = LinkSpeed.of(edge.attributes());
    if (speed.isEmpty()) {
      linksWithoutSpeed++;
    } else if (speed.getAsDouble() < 1) {
      throw new InputException("its speed must be at least 1bps");
    }
    return speed.orElse(defaultBitsPerSecond);
  }

  private long delay(int a, int b) {
    Location from = locations.get(a);
    Location to = locations.get(b);
    if (from == null || to == null) {
      linksWithoutDelay++;
      return defaultDelayTicks;
    }
    return Math.round(from.metresTo(to) * TICKS_PER_METRE);
  }

  private List<String> defaultsTaken(RawGraph graph) {
    List<String> defaults = new ArrayList<>();
    int nodes = graph.nodes().size();
    int links = graph.edges().size();
    if (locations.size() < nodes) {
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
