package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import dev.simkit.text.internal.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The nodes and edges of a graph file, as text, whatever its format. There may be millions of
 * edges, so their ends are numbers, which ids get in the order of their first mention.
 */
final class RawGraph {
  static final int MAX_NESTING = 64;

  private static final int SHOWN_CHARACTERS = 40;
  private static final int MAX_NAMES_KEPT = 10_000;

  /** A group is a box that a drawing has round some nodes. */
  record Node(String id, MapAttributes attributes, boolean isGroup) {
    String label() {
      String label = attributes.first("label", "name", "nodelabel", "drawnlabel").orElse(id);
      return label.isBlank() ? "node" : label;
    }
  }

  final GraphKind kind;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private int[] ends = new int[2];
  private int edges;
  private final List<MapAttributes> edgeAttributes = new ArrayList<>();
  private final Map<String, Optional<AttributeName>> names = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  RawGraph(GraphKind kind) {
    this.kind = kind;
  }

  void add(Node node) {
    checkSize(nodes.size() + 1, edges);
    nodes.add(node);
  }

  /** Returns the number of an id at which an edge ends. */
  int mention(String id) {
    Integer number = numbers.get(id);
    if (number == null) {
      number = ids.size();
      numbers.put(id, number);
      ids.add(id);
    }
    return number;
  }

  boolean mentions(String id) {
    return numbers.containsKey(id);
  }

  void addEdge(String source, String target, MapAttributes attributes) {
    addEdge(mention(source), mention(target), attributes);
  }

  void addEdge(int source, int target, MapAttributes attributes) {
    checkSize(nodes.size(), edges + 1);
    if (ends.length == 2 * edges) {
      ends = Arrays.copyOf(ends, 2 * (edges + edges / 2 + 1));
    }
    ends[2 * edges] = source;
    ends[2 * edges++ + 1] = target;
    if (kind == GraphKind.MAP) {
      edgeAttributes.add(attributes);
    }
  }

  /** Replaces the id at each end of each edge. */
  void renameEnds(UnaryOperator<String> rename) {
    List<String> old = List.copyOf(ids);
    ids.clear();
    numbers.clear();
    Arrays.setAll(ends, i -> i < 2 * edges ? mention(rename.apply(old.get(ends[i]))) : 0);
  }

  List<Node> nodes() {
    return nodes;
  }

  /** Shorter names come first, which puts numbers in their order. */
  void sortNodes() {
    nodes.sort(
        Comparator.comparing(
            Node::label,
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())));
  }

  /** A group only frames its members, unless an edge ends at it. */
  void removeFrames() {
    nodes.removeIf(node -> node.isGroup() && !mentions(node.id()));
  }

  /** Returns the attributes of an edge of a map. */
  MapAttributes edgeAttributes(int edge) {
    return edgeAttributes.get(edge);
  }

  /** Returns whether the first edge, and no other, shares neither end with another. */
  boolean onlyFirstEdgeStandsApart() {
    int[] degrees = new int[ids.size()];
    Arrays.stream(ends, 0, 2 * edges).forEach(end -> degrees[end]++);
    IntPredicate isApart = edge -> degrees[ends[2 * edge]] + degrees[ends[2 * edge + 1]] == 2;
    return edges > 1 && isApart.test(0) && IntStream.range(1, edges).noneMatch(isApart);
  }

  /** Returns the two ends of each edge in turn, as places in {@link #nodes}. */
  int[] ends() {
    int[] places = new int[ids.size() + nodes.size()];
    Arrays.fill(places, -1);
    for (int place = 0; place < nodes.size(); place++) {
      int number = mention(nodes.get(place).id());
      if (places[number] >= 0) {
        throw new InputException("two nodes have the id " + quote(ids.get(number)));
      }
      places[number] = place;
    }
    int[] found = new int[2 * edges];
    for (int i = 0; i < found.length; i++) {
      found[i] = places[ends[i]];
      if (found[i] < 0) {
        throw new InputException(
            "the edge from %s to %s: no node has the id %s"
                .formatted(
                    quote(ids.get(ends[i & ~1])),
                    quote(ids.get(ends[i | 1])),
                    quote(ids.get(ends[i]))));
      }
    }
    return found;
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

  void checkSize(int nodeCount, int edgeCount) {
    if (nodeCount > kind.maxNodes || edgeCount > kind.maxEdges) {
      throw new InputException(
          "it may have at most " + kind.maxNodes + " nodes and " + kind.maxEdges + " edges");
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
