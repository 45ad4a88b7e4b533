package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import dev.simkit.ip.topology.Location;
import dev.simkit.networks.internal.graph.MapAttributes.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Finds where on Earth a map's nodes are. Some maps keep the positions of a drawing under the same
 * names, and a few of those pass for degrees by chance, so the map is judged as a whole.
 */
final class NodeLocations {
  /** Two or more impossible places are slips only if they are at most one in this many. */
  private static final int NODES_FOR_A_SLIP = 20;

  private record Impossible(String node, double latitude, double longitude, String cause) {}

  private final OddValues oddValues;
  private final Map<Integer, Location> locations = new HashMap<>();
  private final List<Impossible> impossible = new ArrayList<>();

  NodeLocations(OddValues oddValues) {
    this.oddValues = oddValues;
  }

  void add(int node, String name, MapAttributes attributes) {
    Supplier<String> item = () -> "node " + RawGraph.quote(name);
    Optional<Double> latitude =
        oddValues.firstOf(attributes.all("latitude", "lat"), item, NodeLocations::degrees);
    Optional<Double> longitude =
        oddValues.firstOf(
            attributes.all("longitude", "lon", "long", "lng"), item, NodeLocations::degrees);
    if (latitude.isPresent() && longitude.isPresent()) {
      try {
        locations.put(node, new Location(latitude.get(), longitude.get()));
      } catch (InputException e) {
        impossible.add(
            new Impossible(name, latitude.get(), longitude.get(), String.valueOf(e.getMessage())));
      }
    }
  }

  /** Returns the locations that can be trusted, by node. */
  Map<Integer, Location> trusted(Consumer<String> warn) {
    if (impossible.isEmpty()) {
      return locations;
    }
    // One mark for "unknown", such as 999, counts once however many nodes have it.
    long places =
        impossible.stream().map(at -> List.of(at.latitude, at.longitude)).distinct().count();
    boolean isDrawing =
        places >= locations.size()
            || (places > 1 && places * NODES_FOR_A_SLIP > places + locations.size());
    String example = "node " + RawGraph.quote(impossible.get(0).node);
    String cause = impossible.get(0).cause;
    if (isDrawing) {
      warn.accept(
          "the coordinates are no latitudes and longitudes, so all are ignored (%s: %s)"
              .formatted(example, cause));
      return Map.of();
    }
    String count = impossible.size() > 1 ? " (" + impossible.size() + " nodes have such)" : "";
    warn.accept(example + ": its coordinates are ignored: " + cause + count);
    return locations;
  }

  /** Exporters write NaN for a value that their table lacks. */
  private static Optional<Double> degrees(Value value) {
    return value.text().equalsIgnoreCase("nan")
        ? Optional.empty()
        : Optional.of(MapNumbers.decimal(value.text()));
  }
}
