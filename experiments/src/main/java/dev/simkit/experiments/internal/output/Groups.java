package dev.simkit.experiments.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Groups the items of a list, as reports do with runs. */
public final class Groups {
  private Groups() {}

  /** Returns the items that share a key together, in order of first appearance. */
  public static <T> List<List<T>> by(List<T> items, Function<T, Object> key) {
    return List.copyOf(
        items.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
