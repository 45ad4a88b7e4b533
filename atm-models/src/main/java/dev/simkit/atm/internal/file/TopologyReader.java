package dev.simkit.atm.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.Quantity;
import dev.simkit.atm.internal.cell.Line;
import dev.simkit.atm.internal.network.Network;
import dev.simkit.atm.internal.switching.Buffering;
import dev.simkit.ip.topology.Link;
import dev.simkit.ip.topology.MapFile;
import dev.simkit.ip.topology.Topology;
import dev.simkit.networks.internal.file.Defaults;
import dev.simkit.networks.internal.file.Fields;
import dev.simkit.networks.internal.file.Group;
import dev.simkit.networks.internal.file.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Collects switches and links: first those of a map, then those of each file from the base up. */
final class TopologyReader {

  private static final int MAX_BUFFER_CELLS = 10_000_000;
  private static final double MAX_METRES = 1e9;

  /** Light in fibre: 5 microseconds a kilometre. */
  private static final double TICKS_PER_METRE = 5_000;

  final Defaults defaults;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  final List<Network.Switch> switches = new ArrayList<>();
  final List<Network.Trunk> trunks = new ArrayList<>();

  /** The switches with their locations, for drawing; it has no links. */
  final Topology.Builder nodes = Topology.builder();

  TopologyReader(Defaults defaults) {
    this.defaults = defaults;
  }

  /** Adds a GraphML or GML map. The default link stands in for what the map does not say. */
  void addMap(Path file, Consumer<String> warn) {
    List<Value.Mapping> nothing = List.of(new Value.Mapping(file.toString(), Map.of()));
    Fields link = defaults.around("link", "link", nothing);
    Line usual = readLink(link, "");
    Topology map = MapFile.read(file, usual.bitsPerSecond(), usual.propagationTicks(), warn);
    Fields node = defaults.around("switch", "switch", nothing);
    for (int i = 0; i < map.nodeCount(); i++) {
      // LP names are paths, so a slash gives way to a character that looks like one.
      addSwitch(map.name(i).replace('/', '\u2215'), node);
      map.location(i).ifPresent(location -> nodes.locate(switches.size() - 1, location));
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
        addSwitch(member.get("name", Group::checkName), member);
      }
    }
    for (Value entry : listed(document, "links")) {
      List<Value.Mapping> own = List.of(entry.asMapping("link"));
      for (Fields member : defaults.members("link", "link", own, "from", "to")) {
        addTrunk(member, switchAt(member, "from"), switchAt(member, "to"), readLink(member, ""));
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
    switches.add(readSwitch(name, named));
    nodes.addNode(name);
  }

  private void addTrunk(Fields member, int from, int to, Line line) {
    Group.checkRoom(trunks, member, "links");
    trunks.add(new Network.Trunk(from, to, line));
  }

  private static Network.Switch readSwitch(String name, Fields fields) {
    int cells = (int) fields.count("buffer", 1, MAX_BUFFER_CELLS);
    Buffering buffering =
        new Buffering(
            cells,
            fields.choice("scheduling", Buffering.Scheduling.class),
            fields.choice("queueing", Buffering.Queueing.class),
            fields.choice("discard", Buffering.Discard.class),
            threshold(fields, "epd-threshold", cells),
            threshold(fields, "clp-threshold", cells));
    Network.Fabric fabric = fields.choice("type", Network.Fabric.class);
    int memory = (int) fields.count("memory", 1, MAX_BUFFER_CELLS);
    int fabricBuffer = (int) fields.count("fabric-buffer", 1, MAX_BUFFER_CELLS);
    return new Network.Switch(
        name,
        fabric,
        fields.duration("latency", 0),
        buffering,
        fabric == Network.Fabric.SHARED_MEMORY ? memory : fabricBuffer,
        fields.number("speed-up", 1, 32),
        fields.duration("signalling-time", 0),
        fields.share("booking-limit", 1_000));
  }

  /** Reads a link's rate and its delay or else its length, from keys with this prefix. */
  static Line readLink(Fields fields, String prefix) {
    long lengthTicks = fields.get(prefix + "length", TopologyReader::propagationTicks);
    String delay = prefix + "delay";
    return Line.of(
        fields.rate(prefix + "rate"),
        fields.isOtherThan("none", delay) ? fields.duration(delay, 0) : lengthTicks);
  }

  private static int threshold(Fields fields, String key, int cells) {
    return (int) Math.max(1, Math.round(fields.share(key, 1) * cells));
  }

  private static long propagationTicks(String length) {
    double metres = Quantity.DISTANCE.parse(length).doubleValue();
    if (metres > MAX_METRES) {
      throw new InputException("'" + length + "' must be at most 1000000km");
    }
    return Math.round(metres * TICKS_PER_METRE);
  }
}
