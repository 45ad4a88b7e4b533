package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The nodes and edges of a map file, as text, whatever its format. */
final class RawGraph {
  static final int MAX_NODES = 100_000;
  static final int MAX_EDGES = 500_000;
  static final int MAX_NESTING = 64;

  record Node(String id, Attributes attributes) {}

  record Edge(String source, String target, Attributes attributes) {}

  /** Named values. Names ignore case, and a blank value is none. */
  static final class Attributes {
    private final Map<String, String> values = new HashMap<>();

    void put(String name, String value) {
      String text = value.replaceAll("[\\h\\v\\p{Cntrl}]+", " ").strip();
      if (!text.isEmpty()) {
        values.putIfAbsent(name.strip().toLowerCase(Locale.ROOT), text);
      }
    }

    /** Returns the values of those of these lower-case names that have one, in that order. */
    Stream<String> all(String... names) {
      return Stream.of(names).map(values::get).filter(Objects::nonNull);
    }

    Optional<String> first(String... names) {
      return all(names).findFirst();
    }
  }

  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  void add(Node node) {
    nodes.add(node);
    checkSize(nodes.size(), edges.size());
  }

  void add(Edge edge) {
    edges.add(edge);
    checkSize(nodes.size(), edges.size());
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Edge> edges() {
    return edges;
  }

  static void checkSize(int nodes, int edges) {
    if (nodes > MAX_NODES || edges > MAX_EDGES) {
      throw new InputException(
          "a map may have at most " + MAX_NODES + " nodes and " + MAX_EDGES + " edges");
    }
  }

  static InputException tooDeep(int line) {
    return error(line, "nested more than " + MAX_NESTING + " deep");
  }

  static InputException error(int line, String cause) {
    return new InputException("line " + line + ": " + cause);
  }
}
