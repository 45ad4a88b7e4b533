package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import dev.simkit.networks.internal.graph.MapAttributes.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Passes over values that cannot be read, and keeps one warning for each attribute. */
final class OddValues {
  private final Map<String, String> firstByAttribute = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  /**
   * Returns what the first readable candidate gives.
   *
   * @param item names the node or link
   * @param reader throws an {@link InputException} that says what is odd
   */
  <T> Optional<T> firstOf(
      List<Value> candidates, Supplier<String> item, Function<Value, Optional<T>> reader) {
    for (Value value : candidates) {
      try {
        Optional<T> result = reader.apply(value);
        if (result.isPresent()) {
          return result;
        }
      } catch (InputException e) {
        add(value, item, String.valueOf(e.getMessage()));
      }
    }
    return Optional.empty();
  }

  void add(Value value, Supplier<String> item, String cause) {
    if (counts.merge(value.name().meaning(), 1, Integer::sum) == 1) {
      firstByAttribute.put(
          value.name().meaning(),
          "%s: %s %s is ignored: %s"
              .formatted(item.get(), value.name().written(), RawGraph.quote(value.text()), cause));
    }
  }

  List<String> warnings() {
    return firstByAttribute.entrySet().stream()
        .map(
            first -> {
              int count = counts.getOrDefault(first.getKey(), 1);
              return first.getValue()
                  + (count > 1 ? " (" + count + " values of this attribute are ignored)" : "");
            })
        .toList();
  }
}
