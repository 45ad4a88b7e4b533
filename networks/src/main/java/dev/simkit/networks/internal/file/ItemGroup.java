package dev.simkit.networks.internal.file;

import dev.simkit.api.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Expands an entry whose values may be lists into its members, which take the items in turn. */
public final class ItemGroup {
  /** The most nodes, the most links and the most connections in a network. */
  private static final int MAX_MEMBERS = 100_000;

  private static final int MAX_NAME_LENGTH = 100;

  private ItemGroup() {}

  /**
   * Returns the members: as many as {@code count} says, or as the longest list has items.
   *
   * @param own the entry's own values, without the defaults
   */
  static List<ItemFields> members(ItemFields group, List<YamlValue.Mapping> own) {
    Map<String, YamlValue> values = new LinkedHashMap<>();
    for (YamlValue.Mapping layer : own) {
      for (String key : layer.entries().keySet()) {
        layer.get(key).ifPresent(value -> values.putIfAbsent(key, value));
      }
    }
    for (String key : List.of("count", "both-ways")) {
      Optional.ofNullable(values.get(key))
          .ifPresent(value -> value.asText(group.item() + ": " + key));
    }
    int longest = values.values().stream().mapToInt(ItemGroup::length).max().orElse(1);
    int count = values.containsKey("count") ? (int) group.count("count", 0, MAX_MEMBERS) : longest;
    values.forEach(
        (key, value) -> {
          if (length(value) == 0 || count % length(value) != 0) {
            throw value.error(
                "%s: %s: a list of %d does not go evenly into a group of %d"
                    .formatted(group.item(), key, length(value), count));
          }
        });
    return IntStream.range(0, count).mapToObj(group::member).toList();
  }

  /** Refuses a member that would take a list of nodes, links or connections past the limit. */
  public static void checkLimit(List<?> soFar, ItemFields member, String plural) {
    checkLimit(soFar.size() + 1, member, plural);
  }

  /** Refuses a number of nodes, links or connections that is past the limit. */
  static void checkLimit(int count, ItemFields member, String plural) {
    if (count > MAX_MEMBERS) {
      throw member.error("a network can have at most " + MAX_MEMBERS + " " + plural);
    }
  }

  /** Returns the name of a node or a connection, if it can be part of an LP's name. */
  public static String checkName(String name) {
    if (name.length() > MAX_NAME_LENGTH || name.contains("/")) {
      throw new InputException("a name has at most " + MAX_NAME_LENGTH + " characters, and no '/'");
    }
    return name;
  }

  private static int length(YamlValue value) {
    return value instanceof YamlValue.Sequence list ? list.items().size() : 1;
  }
}
