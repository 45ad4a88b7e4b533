package dev.simkit.networks.internal.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The keys that a GraphML file declares for its nodes, or those for its edges. */
final class GraphMlKeys {
  private final Map<String, Optional<AttributeName>> namesById = new HashMap<>();
  private final Map<String, MapAttributes.Value> defaultsByMeaning = new LinkedHashMap<>();

  /** Declares a key, which has no name if its attribute is not used. */
  void declare(String id, Optional<AttributeName> name) {
    namesById.put(id, name);
  }

  boolean declares(String id) {
    return namesById.containsKey(id);
  }

  Optional<AttributeName> name(String id) {
    return namesById.getOrDefault(id, Optional.empty());
  }

  void setDefault(AttributeName name, String text) {
    defaultsByMeaning.putIfAbsent(name.meaning(), new MapAttributes.Value(name, text));
  }

  /** Gives an item the default of each key for which it has no value. */
  void fillIn(MapAttributes item) {
    defaultsByMeaning.values().forEach(value -> item.put(value.name(), value.text()));
  }
}
