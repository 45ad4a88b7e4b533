package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import dev.simkit.api.Tick;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.Location;
import dev.simkit.ip.topology.Topology;
import dev.simkit.text.internal.TextFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
  private final List<String> names = new ArrayList<>();
  private final OddValues oddValues = new OddValues();
  private final LinkValues<Double> speeds;
  private final LinkValues<Long> delays;
  private Map<Integer, Location> locations = Map.of();
  private int linksWithoutSpeed;
  private int linksWithoutDelay;

  MapConverter(double defaultBitsPerSecond, long defaultDelayTicks, Settings keys) {
    this.defaultBitsPerSecond = defaultBitsPerSecond;
    this.defaultDelayTicks = defaultDelayTicks;
    speeds =
        new LinkValues<>(keys, "map-speed-unit", LinkSpeed.UNIT, "Mbps", LinkSpeed::of, oddValues);
    delays =
        new LinkValues<>(keys, "map-delay-unit", LinkDelay.UNIT, "ms", LinkDelay::of, oddValues);
  }

  Topology convert(RawGraph graph, Consumer<String> warn) {
    List<RawGraph.Node> nodes = graph.nodes();
    int[] ends = graph.ends();
    warnOfGroups(nodes, warn);
    if (nodes.isEmpty()) {
      throw new InputException("the map has no nodes");
    }
    locations = addNodes(nodes).trusted(warn);
    locations.forEach(builder::locate);
    IntStream.range(0, ends.length / 2)
        .mapToObj(edge -> link(ends[2 * edge], ends[2 * edge + 1], graph.edgeAttributes(edge)))
        .sorted(ORDER)
        .forEachOrdered(
            link -> builder.addLink(link.a(), link.b(), link.bitsPerSecond(), link.delayTicks()));
    oddValues.warnings().forEach(warn);
    List<String> defaults = defaultsTaken(ends.length / 2);
    if (!defaults.isEmpty()) {
      warn.accept(String.join("; ", defaults));
    }
    return builder.build();
  }

  private static void warnOfGroups(List<RawGraph.Node> nodes, Consumer<String> warn) {
    nodes.stream()
        .filter(RawGraph.Node::isGroup)
        .findFirst()
        .ifPresent(
            group ->
                warn.accept(
                    "an edge ends at the group %s; such a group is a node of its own, with no link to its members"
                        .formatted(RawGraph.quote(label(group)))));
  }

  private NodeLocations addNodes(List<RawGraph.Node> nodes) {
    Map<String, Long> uses =
        nodes.stream().collect(Collectors.groupingBy(MapConverter::label, Collectors.counting()));
    Set<String> taken = new HashSet<>(uses.keySet());
    NodeLocations found = new NodeLocations(oddValues);
    for (RawGraph.Node node : nodes) {
      String name = label(node);
      if (uses.getOrDefault(name, 0L) > 1) {
        do {
          name += "#" + node.id();
        } while (!taken.add(name));
      }
      int number = builder.addNode(name);
      names.add(name);
      found.add(number, name, node.attributes());
    }
    return found;
  }

  private static String label(RawGraph.Node node) {
    return TextFile.plain(node.label());
  }

  private Link link(int source, int target, MapAttributes attributes) {
    int a = Math.min(source, target);
    int b = Math.max(source, target);
    Supplier<String> item =
        () ->
            "the link from %s to %s"
                .formatted(RawGraph.quote(names.get(source)), RawGraph.quote(names.get(target)));
    Optional<Long> delay =
        delays.of(LinkDelay.candidates(attributes), item).or(() -> delayInFibre(a, b));
    Optional<Double> speed = speeds.of(LinkSpeed.candidates(attributes), item);
    linksWithoutSpeed += speed.isEmpty() ? 1 : 0;
    linksWithoutDelay += delay.isEmpty() ? 1 : 0;
    return new Link(a, b, speed.orElse(defaultBitsPerSecond), delay.orElse(defaultDelayTicks));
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
