package dev.simkit.ip.internal.file;

import dev.simkit.api.Model;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.internal.packet.WiredNetwork;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.MapFile;
import dev.simkit.ip.topology.Topology;
import dev.simkit.networks.internal.file.ItemFields;
import dev.simkit.networks.internal.file.ItemGroup;
import dev.simkit.networks.internal.file.LayeredDefaults;
import dev.simkit.networks.internal.file.MapLinks;
import dev.simkit.networks.internal.file.TopologySections;
import dev.simkit.networks.internal.file.YamlValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Nodes, and links with their queues: first those of a map, then those that the file lists. */
final class WiredMedium implements NetworkMedium {
  private record Ends(int low, int high) {}

  private final Topology.Builder builder = Topology.builder();
  private final List<String> names = new ArrayList<>();
  private final List<Integer> queuePackets = new ArrayList<>();
  private final Set<Ends> joined = new HashSet<>();
  private final Topology topology;

  WiredMedium(
      LayeredDefaults defaults, Optional<Path> map, YamlValue.Mapping document, Settings settings) {
    map.ifPresent(path -> addMap(defaults, settings.reading(path), settings));
    for (YamlValue entry : TopologySections.listed(document, "nodes")) {
      List<YamlValue.Mapping> own = List.of(TopologySections.named(entry));
      for (ItemFields node : defaults.members("node", "node", own, "name")) {
        addNode(node, node.get("name", ItemGroup::checkName));
      }
    }
    addLinks(defaults, TopologySections.listed(document, "links"), settings);
    topology = builder.build();
  }

  @Override
  public Topology topology() {
    return topology;
  }

  @Override
  public Topology wiring() {
    return topology;
  }

  @Override
  public String howToConnect() {
    return "add a link";
  }

  @Override
  public Model model(List<Flow> flows, HopWork work) {
    int[] queues = queuePackets.stream().mapToInt(Integer::intValue).toArray();
    return WiredNetwork.model(topology, flows, link -> queues[link], work);
  }

  /** The default link gives every queue, and stands in for what else the map does not say. */
  private void addMap(LayeredDefaults defaults, Path file, Settings settings) {
    List<YamlValue.Mapping> noValues = List.of(new YamlValue.Mapping(file.toString(), Map.of()));
    ItemFields link = defaults.fieldsOf("link", "link", noValues);
    Topology map =
        MapFile.read(
            file,
            link.rate("rate"),
            TopologySections.delayTicks(link, ""),
            settings,
            settings::warn);
    ItemFields node = defaults.fieldsOf("node", "node", noValues);
    for (int i = 0; i < map.nodeCount(); i++) {
      int number = addNode(node, map.name(i));
      map.location(i).ifPresent(location -> builder.locate(number, location));
    }
    int queue = queue(link);
    for (Link each : MapLinks.of(map, link, settings)) {
      addLink(link, each, queue);
    }
  }

  private void addLinks(LayeredDefaults defaults, List<YamlValue> entries, Settings settings) {
    boolean warned = false;
    for (YamlValue entry : entries) {
      List<YamlValue.Mapping> own = List.of(entry.asMapping("link"));
      for (ItemFields link : defaults.members("link", "link", own, "from", "to")) {
        int from = link.get("from", builder::node);
        int to = link.get("to", builder::node);
        if (from == to) {
          throw link.error("'from' and 'to' are both '" + names.get(from) + "'");
        }
        Link wire = new Link(from, to, link.rate("rate"), TopologySections.delayTicks(link, ""));
        if (!addLink(link, wire, queue(link)) && !warned) {
          warned = true;
          settings.warn(
              "%s: '%s' and '%s' have a link already; every link is two-way, and of parallel links only one carries traffic: the fastest of those with the least delay"
                  .formatted(link.position(), names.get(from), names.get(to)));
        }
      }
    }
  }

  private int addNode(ItemFields node, String name) {
    ItemGroup.checkLimit(names, node, "nodes");
    names.add(name);
    return node.combine(() -> builder.addNode(name));
  }

  /** Returns whether this is the first link between its ends. */
  private boolean addLink(ItemFields fields, Link link, int queue) {
    ItemGroup.checkLimit(queuePackets, fields, "links");
    fields.combine(
        () -> builder.addLink(link.a(), link.b(), link.bitsPerSecond(), link.delayTicks()));
    queuePackets.add(queue);
    return joined.add(new Ends(Math.min(link.a(), link.b()), Math.max(link.a(), link.b())));
  }

  private static int queue(ItemFields link) {
    return (int) link.count("queue", 1, MAX_QUEUE_PACKETS);
  }
}
