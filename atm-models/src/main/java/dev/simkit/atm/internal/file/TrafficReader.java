package dev.simkit.atm.internal.file;

import dev.simkit.atm.internal.network.Network;
import dev.simkit.networks.internal.file.Fields;
import dev.simkit.networks.internal.file.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Expands the traffic entries of a file and of those that it extends into connections. */
final class TrafficReader {
  private final Defaults defaults;
  private final TopologyReader topology;
  private final RandomPairs randomPairs;
  private final Replays replays;
  private final Set<String> names = new HashSet<>();
  private final List<Network.Connection> connections = new ArrayList<>();

  TrafficReader(Defaults defaults, TopologyReader topology, Replays replays) {
    this.replays = replays;
    this.defaults = defaults;
    this.topology = topology;
    randomPairs = new RandomPairs(topology.switches, topology.trunks);
  }

  /** Reads the documents. An entry that a later one names again is changed key by key. */
  List<Network.Connection> read(List<Value.Mapping> baseFirst) {
    Map<String, List<Value.Mapping>> groups = new LinkedHashMap<>();
    for (Value.Mapping document : baseFirst) {
      document
          .get("traffic")
          .map(traffic -> traffic.asMapping("traffic").entries())
          .orElse(Map.of())
          .forEach(
              (name, entry) -> {
                Value.Mapping values = entry.value().asMapping("traffic '" + name + "'");
                groups
                    .computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(0, new Value.Mapping(entry.place(), values.entries()));
              });
    }
    groups.forEach(this::addGroup);
    return connections;
  }

  private void addGroup(String name, List<Value.Mapping> own) {
    String item = "traffic '" + name + "'";
    Fields group = new Fields(item, own.get(0).place(), own, 0);
    group.combine(() -> TopologyReader.checkName(name));
    own.forEach(layer -> layer.get("type").ifPresent(type -> type.asText(item + ": type")));
    String type = group.choice("type", Defaults.TRAFFIC_TYPES);
    List<Fields> members = defaults.members(type, item, own, "type", "from", "to", "count");
    Random random = new Random(name.hashCode());
    int number = 0;
    for (Fields member : members) {
      RandomPairs.Pair ends = ends(member, random);
      boolean bothWays = member.flag("both-ways");
      String first = members.size() > 1 || bothWays ? name + "-" + ++number : name;
      add(first, type, member, ends.from(), ends.to());
      if (bothWays) {
        add(name + "-" + ++number, type, member, ends.to(), ends.from());
      }
    }
  }

  private RandomPairs.Pair ends(Fields member, Random random) {
    return member.choice("pairs", List.of("listed", "random")).equals("random")
        ? member.combine(() -> randomPairs.draw(random))
        : new RandomPairs.Pair(topology.switchAt(member, "from"), topology.switchAt(member, "to"));
  }

  private void add(String name, String type, Fields member, int from, int to) {
    Group.checkRoom(connections, member, "connections");
    if (!names.add(name)) {
      throw member.fault("two connections are named '" + name + "'");
    }
    connections.add(
        member.combine(
            () ->
                new Network.Connection(
                    name,
                    member.place() + ": traffic '" + name + "'",
                    from,
                    to,
                    Equipment.line(member, "access-"),
                    Workload.schedule(member),
                    Workload.contract(member),
                    Workload.traffic(type, member, replays))));
  }
}
