package dev.simkit.atm.internal.file;

import static dev.simkit.networks.internal.file.TopologySections.listed;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.atm.internal.network.AtmNetwork;
import dev.simkit.atm.internal.switching.BufferPolicy;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.MapFile;
import dev.simkit.ip.topology.Topology;
import dev.simkit.networks.internal.file.ItemFields;
import dev.simkit.networks.internal.file.ItemGroup;
import dev.simkit.networks.internal.file.LayeredDefaults;
import dev.simkit.networks.internal.file.MapLinks;
import dev.simkit.networks.internal.file.MemberCache;
import dev.simkit.networks.internal.file.TopologySections;
import dev.simkit.networks.internal.file.YamlValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects switches and links: first those of a map, then those of each file from the base up. */
final class TopologyReader {
  private static final int MAX_BUFFER_CELLS = 10_000_000;

  final LayeredDefaults defaults;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  final List<AtmNetwork.Switch> switches = new ArrayList<>();
  final List<AtmNetwork.Trunk> trunks = new ArrayList<>();

  /** The switches with their locations, for drawing; it has no links. */
  final Topology.Builder nodes = Topology.builder();

  private final MemberCache<AtmNetwork.Switch> alikeSwitches = new MemberCache<>("name");
  private final MemberCache<AtmLink> alikeLinks = new MemberCache<>("from", "to");

  TopologyReader(LayeredDefaults defaults) {
    this.defaults = defaults;
  }

  /** Adds a map. The default link stands in for what the map does not say. */
  void addMap(Path file, Settings settings) {
    List<YamlValue.Mapping> noValues = List.of(new YamlValue.Mapping(file.toString(), Map.of()));
    ItemFields link = defaults.fieldsOf("link", "link", noValues);
    AtmLink defaultLink = readLink(link, "");
    Topology map =
        MapFile.read(
            file,
            defaultLink.bitsPerSecond(),
            defaultLink.propagationTicks(),
            settings,
            settings::warn);
    List<Link> links = MapLinks.of(map, link, settings);
    ItemFields node = defaults.fieldsOf("switch", "switch", noValues);
    for (int i = 0; i < map.nodeCount(); i++) {
      // LP names are paths, so a slash gives way to a character that looks like one.
      addSwitch(map.name(i).replace('/', '\u2215'), node);
      map.location(i).ifPresent(location -> nodes.locate(switches.size() - 1, location));
    }
    for (Link each : links) {
      addTrunk(link, each.a(), each.b(), AtmLink.of(each.bitsPerSecond(), each.delayTicks()));
    }
  }

  void addDocument(YamlValue.Mapping document) {
    for (YamlValue entry : listed(document, "switches")) {
      YamlValue.Mapping own = TopologySections.named(entry);
      for (ItemFields member : defaults.members("switch", "switch", List.of(own), "name")) {
        addSwitch(member.get("name", ItemGroup::checkName), member);
      }
    }
    for (YamlValue entry : listed(document, "links")) {
      List<YamlValue.Mapping> own = List.of(entry.asMapping("link"));
      for (ItemFields member : defaults.members("link", "link", own, "from", "to")) {
        int from = switchAt(member, "from");
        int to = switchAt(member, "to");
        addTrunk(member, from, to, alikeLinks.get(member, fields -> readLink(fields, "")));
      }
    }
  }

  int switchAt(ItemFields fields, String key) {
    return fields.get(
        key,
        name -> {
          Integer number = numbers.get(name);
          if (number == null) {
            throw InputException.unknown("switch", name, numbers.keySet());
          }
          return number;
        });
  }

  private void addSwitch(String name, ItemFields member) {
    ItemGroup.checkLimit(switches, member, "switches");
    if (numbers.putIfAbsent(name, switches.size()) != null) {
      throw member.error("two switches are named '" + name + "'");
    }
    ItemFields named =
        new ItemFields(
            "switch '" + name + "'", member.position(), member.layers(), member.member());
    switches.add(alikeSwitches.get(named, fields -> readSwitch(name, fields)).named(name));
    nodes.addNode(name);
  }

  private void addTrunk(ItemFields member, int from, int to, AtmLink link) {
    ItemGroup.checkLimit(trunks, member, "links");
    trunks.add(new AtmNetwork.Trunk(from, to, link));
  }

  private static AtmNetwork.Switch readSwitch(String name, ItemFields fields) {
    int cells = (int) fields.count("buffer", 1, MAX_BUFFER_CELLS);
    BufferPolicy policy =
        new BufferPolicy(
            cells,
            fields.choice("scheduling", BufferPolicy.Scheduling.class),
            fields.choice("queueing", BufferPolicy.Queueing.class),
            fields.choice("discard", BufferPolicy.Discard.class),
            threshold(fields, "epd-threshold", cells),
            threshold(fields, "clp-threshold", cells));
    AtmNetwork.Fabric fabric = fields.choice("type", AtmNetwork.Fabric.class);
    int memory = (int) fields.count("memory", 1, MAX_BUFFER_CELLS);
    int fabricBuffer = (int) fields.count("fabric-buffer", 1, MAX_BUFFER_CELLS);
    return new AtmNetwork.Switch(
        name,
        fabric,
        fields.duration("latency", 0),
        policy,
        fabric == AtmNetwork.Fabric.SHARED_MEMORY ? memory : fabricBuffer,
        fields.number("speed-up", 1, 32),
        fields.duration("signalling-time", 0),
        fields.fraction("booking-limit", 1_000));
  }

  /** Reads a link's rate and its delay or else its length, from keys with this prefix. */
  static AtmLink readLink(ItemFields fields, String prefix) {
    return AtmLink.of(fields.rate(prefix + "rate"), TopologySections.delayTicks(fields, prefix));
  }

  private static int threshold(ItemFields fields, String key, int cells) {
    return (int) Math.max(1, Math.round(fields.fraction(key, 1) * cells));
  }
}
