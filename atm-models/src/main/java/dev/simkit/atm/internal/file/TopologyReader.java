package dev.simkit.atm.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.atm.internal.cell.Line;
import dev.simkit.atm.internal.network.Network;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.Location;
import dev.simkit.ip.topology.MapFile;
import dev.simkit.ip.topology.Topology;
import dev.simkit.networks.internal.file.Fields;
import dev.simkit.networks.internal.file.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Collects switches and links: first those of a map, then those of each file from the base up. */
final class TopologyReader {
  private static final int MAX_NAME_LENGTH = 100;

  private final Defaults defaults;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  final List<Network.Switch> switches = new ArrayList<>();
  final List<Network.Trunk> trunks = new ArrayList<>();
  final Map<Integer, Location> locations = new HashMap<>();

  TopologyReader(Defaults defaults) {
    this.defaults = defaults;
  }

  /** Adds a GraphML or GML map. The default link stands in for what the map does not say. */
  void addMap(Path file, Consumer<String> warn) {
    List<Value.Mapping> nothing = List.of(new Value.Mapping(file.toString(), Map.of()));
    Fields link = defaults.around("link", "link", nothing);
    Line usual = Equipment.line(link, "");
    Topology map = MapFile.read(file, usual.bitsPerSecond(), usual.propagationTicks(), warn);
    Fields node = defaults.around("switch", "switch", nothing);
    for (int i = 0; i < map.nodeCount(); i++) {
      // LP names are paths, so a slash gives way to a character that looks like one.
      addSwitch(map.name(i).replace('/', '\u2215'), node);
      map.location(i).ifPresent(location -> locations.put(switches.size() - 1, location));
    }
    for (Link each : map.links()) {
      if (each.bitsPerSecond() < Fields.MIN_RATE || each.bitsPerSecond() > Fields.MAX_RATE) {
        throw link.fault(
            "the speed from '%s' to '%s' must be from 1kbps to 10000Gbps"
                .formatted(map.name(each.a()), map.name(each.b())));
      }
      addTrunk(link, each.a(), each.b(), Line.of(each.bitsPerSecond(), each.delayTicks()));
    }
  }

  void addDocument(Value.Mapping document) {
    for (Value entry : listed(document, "switches")) {
      Value.Mapping own =
          entry instanceof Value.Mapping mapping
              ? mapping
              : new Value.Mapping(
                  entry.place(), Map.of("name", new Value.Entry(entry.place(), entry)));
      for (Fields member : defaults.members("switch", "switch", List.of(own), "name")) {
        addSwitch(member.get("name", TopologyReader::checkName), member);
      }
    }
    for (Value entry : listed(document, "links")) {
      List<Value.Mapping> own = List.of(entry.asMapping("link"));
      for (Fields member : defaults.members("link", "link", own, "from", "to")) {
        addTrunk(
            member, switchAt(member, "from"), switchAt(member, "to"), Equipment.line(member, ""));
      }
    }
  }

  /** Returns the number of the switch that a key names. */
  int switchAt(Fields fields, String key) {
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

  static String checkName(String name) {
    if (name.length() > MAX_NAME_LENGTH || name.contains("/")) {
      throw new InputException("a name has at most " + MAX_NAME_LENGTH + " characters, and no '/'");
    }
    return name;
  }

  private static List<Value> listed(Value.Mapping document, String key) {
    return document.get(key).map(list -> list.asList(key)).orElse(List.of());
  }

  private void addSwitch(String name, Fields member) {
    Group.checkRoom(switches, member, "switches");
    if (numbers.putIfAbsent(name, switches.size()) != null) {
      throw member.fault("two switches are named '" + name + "'");
    }
    Fields named =
        new Fields("switch '" + name + "'", member.place(), member.layers(), member.member());
    switches.add(Equipment.switchOf(name, named));
  }

  private void addTrunk(Fields member, int from, int to, Line line) {
    Group.checkRoom(trunks, member, "links");
    trunks.add(new Network.Trunk(from, to, line));
  }
}
