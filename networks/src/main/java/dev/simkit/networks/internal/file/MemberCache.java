package dev.simkit.networks.internal.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Reads members that have the same values only once. Most of a large network differs in nothing but
 * names and ends, and parsing every key of every member would take seconds.
 *
 * @param <T> what is read, which members then share
 */
public final class MemberCache<T> {
  private static final int MAX_KEPT = 1_000;

  private final Set<String> otherKeys;
  private final Map<List<Object>, T> byValues = new HashMap<>();

  /** Takes the keys that the reader does not look at. */
  public MemberCache(String... otherKeys) {
    this.otherKeys = Set.of(otherKeys);
  }

  /** Returns what the reader, which must always be the same, gives for this member. */
  public T get(ItemFields member, Function<ItemFields, T> reader) {
    List<Object> values = new ArrayList<>();
    for (YamlValue.Mapping layer : member.layers()) {
      for (Map.Entry<String, YamlValue.Entry> entry : layer.entries().entrySet()) {
        if (!otherKeys.contains(entry.getKey())) {
          YamlValue value = entry.getValue().value();
          if (value instanceof YamlValue.Sequence list && !list.items().isEmpty()) {
            value = list.items().get(member.member() % list.items().size());
          }
          values.add(entry.getKey());
          values.add(value instanceof YamlValue.Scalar scalar ? scalar.text() : value);
        }
      }
    }
    if (byValues.size() == MAX_KEPT) {
      byValues.clear();
    }
    return byValues.computeIfAbsent(values, unused -> reader.apply(member));
  }
}
