package dev.simkit.ip.topology;

import static dev.simkit.ip.topology.RawGraph.quote;

import dev.simkit.api.InputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a map with one edge on each line. Nearly any text could be taken for one, so without a
 * heading every cell must be a likely name, a speed, a delay or a number.
 */
final class EdgeListReader {
  private static final AttributeName SPEED = new AttributeName("speed", "speed", "");
  private static final AttributeName DELAY = new AttributeName("delay", "delay", "");

  private static final Pattern NUMERIC = Pattern.compile("(?i)[-+.]?\\d|(?:nan|inf)$");

  private final RawGraph graph = new RawGraph();
  private final EdgeListHeading heading;
  private final List<Optional<AttributeName>> columns;
  private final EdgeListNodes nodes;
  private int firstLine;
  private int unreadCells = -1;
  private boolean hasZeroDiagonal = true;
  private boolean warnedOfCells;

  private EdgeListReader(EdgeListHeading heading) {
    this.heading = heading;
    nodes = new EdgeListNodes(graph, heading.line() > 0);
    columns = heading.names().stream().map(AttributeName::of).toList();
  }

  static RawGraph read(String text) {
    EdgeListReader reader = new EdgeListReader(EdgeListHeading.of(text));
    checkRows(text, reader.heading);
    EdgeListLines lines = new EdgeListLines(text);
    boolean hasTitle = false;
    for (EdgeListRow row; (row = lines.nextRow()) != null; ) {
      if (row.line() > reader.heading.line()) {
        reader.add(row);
      } else if (row.line() < reader.heading.line() && !hasTitle) {
        hasTitle = true;
        reader.graph.warn(row.line(), "all above the heading is skipped as a title");
      }
    }
    return reader.finish();
  }

  /** Counting the rows is far quicker than reading them. */
  private static void checkRows(String text, EdgeListHeading heading) {
    EdgeListLines lines = new EdgeListLines(text);
    int rows = 0;
    for (EdgeListRow row; (row = lines.nextRow()) != null; ) {
      rows += row.line() > heading.line() ? 1 : 0;
      RawGraph.checkSize(0, rows);
    }
  }

  private void add(EdgeListRow row) {
    List<String> cells = heading.cellsOf(row);
    if (cells.isEmpty() || cells.equals(heading.names())) {
      return;
    }
    if (cells.size() > columns.size() && !heading.isComment()) {
      throw error(
          row,
          "this row has %s cells, but the heading has %s; put quotes round a value with a separator in it"
              .formatted(cells.size(), columns.size()));
    }
    String source = node(row, cells, heading.from());
    String target = node(row, cells, heading.to());
    MapAttributes attributes = new MapAttributes();
    int unread = 0;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (i == heading.from() || i == heading.to() || cell.isEmpty()) {
        continue;
      }
      if (i < columns.size()) {
        columns.get(i).ifPresent(name -> attributes.put(name, cell));
      } else if (!putByForm(cell, attributes)) {
        skip(row, cell);
        unread++;
      }
    }
    row.forEachEntry((key, value) -> put(key, value, attributes));
    checkShape(row, cells, unread);
    firstLine = firstLine == 0 ? row.line() : firstLine;
    graph.add(new RawGraph.Edge(source, target, attributes));
  }

  /** Takes a cell that has no heading, if it shows what it is. */
  private boolean putByForm(String cell, MapAttributes attributes) {
    int equals = cell.indexOf('=');
    if (equals > 0) {
      put(
          cell.substring(0, equals),
          cell.substring(equals + 1).replaceAll("[\"']", ""),
          attributes);
    } else if (LinkDelay.looksLikeOne(cell)) {
      attributes.put(DELAY, cell);
    } else if (LinkSpeed.looksLikeOne(cell)) {
      attributes.put(SPEED, cell);
    } else {
      return false;
    }
    return true;
  }

  private void put(String key, String value, MapAttributes attributes) {
    graph.attribute(key).ifPresent(name -> attributes.put(name, value));
  }

  private void skip(EdgeListRow row, String cell) {
    boolean isNumeric = NUMERIC.matcher(cell).lookingAt();
    if (heading.separator() == ' ' && !isNumeric) {
      throw error(
          row,
          quote(cell)
              + " follows two names, but is no speed, delay or number; put quotes round a name with spaces");
    }
    if (!warnedOfCells) {
      warnedOfCells = true;
      graph.warn(
          row.line(),
          quote(cell)
              + " and the like are ignored: give a unit, or a heading such as 'source target delay_ms'");
    }
  }

  /** Rows of ever more or fewer bare numbers list each node's neighbours. */
  private void checkShape(EdgeListRow row, List<String> cells, int unread) {
    int edges = graph.edges().size();
    hasZeroDiagonal =
        hasZeroDiagonal && edges < cells.size() && cells.get(edges).matches("0(?:\\.0*)?");
    boolean isRagged = unread != unreadCells && Math.max(unread, unreadCells) > 1;
    if (unreadCells >= 0 && isRagged && heading.separator() == ' ') {
      throw error(row, "this row has more or fewer numbers than the last, as in an adjacency list");
    }
    unreadCells = unread;
  }

  private String node(EdgeListRow row, List<String> cells, int column) {
    if (column >= cells.size() || cells.get(column).isEmpty()) {
      throw error(row, "an edge needs two nodes, but the row is " + quote(row.text().strip()));
    }
    String cell = cells.get(column);
    return nodes
        .idOf(cell, row.line())
        .orElseThrow(
            () ->
                error(
                    row,
                    quote(cell)
                        + " is no likely name of a node"
                        + (heading.line() == 0
                            ? "; if it is one, add the heading 'source target'"
                            : "")));
  }

  private RawGraph finish() {
    List<RawGraph.Edge> edges = graph.edges();
    if (heading.line() == 0 && edges.size() > 2) {
      if (hasZeroDiagonal && edges.size() == unreadCells + 2) {
        throw MapFormats.other("this is an adjacency matrix");
      }
      if (isCounts(edges.get(0)) || standsApart(edges.get(0))) {
        graph.warn(firstLine, "this is read as an edge; if it is a heading, start it with #");
      }
    }
    nodes.finish();
    return graph;
  }

  /** Some formats begin with the numbers of nodes and of edges. */
  private boolean isCounts(RawGraph.Edge first) {
    return first.target().equals(Integer.toString(graph.edges().size() - 1))
        && first.source().matches("\\d{1,6}")
        && Integer.parseInt(first.source()) >= graph.nodes().size() - 2;
  }

  private boolean standsApart(RawGraph.Edge first) {
    List<String> ends = List.of(first.source(), first.target());
    return !MapNumbers.isBare(first.source())
        && graph.edges().stream()
            .skip(1)
            .noneMatch(edge -> ends.contains(edge.source()) || ends.contains(edge.target()));
  }

  /** Without a heading, the file may well be no edge list at all. */
  private InputException error(EdgeListRow row, String cause) {
    return heading.line() > 0
        ? RawGraph.error(row.line(), cause)
        : MapFormats.other("line " + row.line() + ": " + cause);
  }
}
