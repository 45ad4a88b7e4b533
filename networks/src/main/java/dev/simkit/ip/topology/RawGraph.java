package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.text.internal.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The nodes and edges of a map file, as text, whatever its format. */
final class RawGraph {
  static final int MAX_NODES = 100_000;
  static final int MAX_EDGES = 500_000;
  static final int MAX_NESTING = 64;

  private static final int SHOWN_CHARACTERS = 40;
  private static final int MAX_NAMES_KEPT = 10_000;

  /** A group is a box that a drawing has round some nodes. */
  record Node(String id, MapAttributes attributes, boolean isGroup) {}

  record Edge(String source, String target, MapAttributes attributes) {}

  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, Optional<AttributeName>> names = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  void add(Node node) {
    checkSize(nodes.size() + 1, edges.size());
    nodes.add(node);
  }

  void add(Edge edge) {
    checkSize(nodes.size(), edges.size() + 1);
    edges.add(edge);
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Edge> edges() {
    return edges;
  }

  /** Returns what {@link AttributeName#of} does, and remembers it for the next item. */
  Optional<AttributeName> attribute(String written) {
    if (names.size() == MAX_NAMES_KEPT) {
      names.clear();
    }
    return names.computeIfAbsent(written, AttributeName::of);
  }

  /** Notes a doubt about how a line was read. */
  void warn(int line, String doubt) {
    warnings.add("line " + line + ": " + doubt);
  }

  List<String> warnings() {
    return warnings;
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

  /** Returns text from the file in quotes, cut to fit a message. */
  static String quote(String text) {
    String more = text.length() > SHOWN_CHARACTERS ? "..." : "";
    return "'" + TextFile.excerpt(text, SHOWN_CHARACTERS) + more + "'";
  }
}
