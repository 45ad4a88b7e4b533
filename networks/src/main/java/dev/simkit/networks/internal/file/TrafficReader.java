package dev.simkit.networks.internal.file;

import dev.simkit.ip.topology.ShortestPaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;

/**
 * Expands the traffic entries of a file, and of those that it extends, into connections.
 *
 * @param <T> the model's description of a connection
 */
public final class TrafficReader<T> {
  /** One connection, whose {@code fields} the model has yet to read. */
  public record Entry(String name, String type, ItemFields fields, int from, int to) {}

  private final LayeredDefaults defaults;
  private final RandomPairs randomPairs;
  private final ToIntBiFunction<ItemFields, String> nodeAt;
  private final Function<Entry, T> reader;
  private final Set<String> names = new HashSet<>();
  private final List<Entry> connections = new ArrayList<>();

  /** {@code nodeAt} returns the number, in {@code paths}, of the node that a key names. */
  public TrafficReader(
      LayeredDefaults defaults,
      ShortestPaths paths,
      ToIntBiFunction<ItemFields, String> nodeAt,
      Function<Entry, T> reader) {
    this.defaults = defaults;
    this.nodeAt = nodeAt;
    this.reader = reader;
    randomPairs = new RandomPairs(paths);
  }

  /** Reads a file. An entry that is also in a file that it extends is changed key by key. */
  public List<T> read(ScenarioFile file) {
    Map<String, List<YamlValue.Mapping>> groups = new LinkedHashMap<>();
    for (YamlValue.Mapping document : file.baseFirst()) {
      for (Map.Entry<String, YamlValue.Entry> named : document.entriesOf("traffic").entrySet()) {
        YamlValue.Entry entry = named.getValue();
        String item = "traffic '" + named.getKey() + "'";
        if (entry.value() instanceof YamlValue.Null none) { // Keep an inherited entry, or drop it?
          throw none.error(item + ": give its keys, or remove an inherited entry with 'count: 0'");
        }
        YamlValue.Mapping values = entry.value().asMapping(item);
        groups
            .computeIfAbsent(named.getKey(), unused -> new ArrayList<>())
            .add(0, new YamlValue.Mapping(entry.position(), values.entries()));
      }
    }
    groups.forEach(this::addGroup);
    // Reading a connection's keys is the slow part, so a file that has too many is refused first.
    return connections.stream()
        .map(entry -> entry.fields().combine(() -> reader.apply(entry)))
        .toList();
  }

  private void addGroup(String name, List<YamlValue.Mapping> own) {
    String item = "traffic '" + name + "'";
    ItemFields group = new ItemFields(item, own.get(0).position(), own, 0);
    group.combine(() -> ItemGroup.checkName(name));
    own.forEach(layer -> layer.get("type").ifPresent(type -> type.asText(item + ": type")));
    String type = group.choice("type", defaults.trafficTypes);
    List<ItemFields> members = defaults.members(type, item, own, "type", "from", "to", "count");
    Random random = new Random(name.hashCode());
    int number = 0;
    for (ItemFields member : members) {
      RandomPairs.Pair ends = ends(member, random);
      boolean bothWays = member.flag("both-ways");
      String first = members.size() > 1 || bothWays ? name + "-" + ++number : name;
      add(first, type, member, ends.from(), ends.to());
      if (bothWays) {
        add(name + "-" + ++number, type, member, ends.to(), ends.from());
      }
    }
  }

  private RandomPairs.Pair ends(ItemFields member, Random random) {
    return member.choice("pairs", List.of("listed", "random")).equals("random")
        ? member.combine(() -> randomPairs.draw(random))
        : new RandomPairs.Pair(nodeAt.applyAsInt(member, "from"), nodeAt.applyAsInt(member, "to"));
  }

  private void add(String name, String type, ItemFields member, int from, int to) {
    ItemGroup.checkLimit(connections, member, "connections");
    if (!names.add(name)) {
      throw member.error("two connections are named '" + name + "'");
    }
    connections.add(new Entry(name, type, member, from, to));
  }
}
