package dev.simkit.networks.internal.graph;

import static dev.simkit.networks.internal.graph.RawGraph.quote;

import dev.simkit.api.InputException;
import dev.simkit.networks.internal.table.DelimitedText;
import dev.simkit.networks.internal.table.Delimiter;
import dev.simkit.networks.internal.table.TableLine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a graph with one edge on each line. Nearly any text could be taken for one, so without a
 * heading the ends must be likely names, and the rows must not look like another layout.
 */
final class EdgeListReader {
  private static final AttributeName SPEED = new AttributeName("speed", "speed", "");
  private static final AttributeName DELAY = new AttributeName("delay", "delay", "");

  /** How many comments, and then how many rows, are searched for a heading. */
  private static final int FIRST_LINES = 50;

  private static final int MAX_LINES = 2_000_000;
  private static final Pattern NUMERIC = Pattern.compile("(?i)[-+.]?\\d|(?:nan|inf)$");

  /** KONECT's first line, which says if the two columns number two sets of nodes. */
  private static final Pattern KONECT = Pattern.compile("\\s*+(?:bip|sym|asym) \\w++\\s*+");

  private final RawGraph graph;
  private final DelimitedText table;
  private final boolean padded;
  private final EdgeListHeading heading;
  private final List<Optional<AttributeName>> columns;
  private final EdgeListNodes nodes;
  private final EdgeListLayout layout;
  private final boolean hasTwoSets;

  /** Whether a row may have more cells than the heading. */
  private final boolean mayRunOn;

  private int unreadNumbers = -1;
  private boolean warnedOfCells;

  private EdgeListReader(String text, RawGraph graph, String given) {
    this.graph = graph;
    int maxLines = Math.max(MAX_LINES, graph.kind.maxEdges);
    table =
        new DelimitedText(
            text,
            maxLines,
            EdgeListRow::endOfCells,
            (line, cause) -> GraphFormats.other("line " + line + ": " + cause));
    List<TableLine> rows = table.rowsFrom(1).limit(FIRST_LINES).toList();
    if (rows.isEmpty()) {
      throw GraphFormats.other("the file has no edges, only comments");
    }
    Deque<TableLine> comments = new ArrayDeque<>();
    table.lines().takeWhile(TableLine::isComment).limit(FIRST_LINES).forEach(comments::push);
    EdgeListHeading found =
        EdgeListHeading.of(List.copyOf(comments), rows, table.delimiter(), graph.kind, given);
    List<TableLine> above = rows.stream().filter(row -> row.number() == found.line()).toList();
    padded =
        table.delimiter() == Delimiter.SPACES
            || table.emptyCellsFrom(found.line() + 1).arePadding(above, names -> false);
    String konect = comments.isEmpty() ? "" : comments.getLast().text();
    boolean isKonect = KONECT.matcher(konect).matches();
    hasTwoSets = isKonect && konect.contains("bip");
    EdgeListHeading placed = found.isComment() ? found : found.placedAs(cells(above.get(0)));
    heading = placed.withEnds(isKonect && given.isEmpty() ? "1,2" : given);
    columns = heading.names().stream().map(AttributeName::of).toList();
    // A separator in a note shifts nothing that contacts need, but R's unnamed first column does.
    boolean endsInNotes =
        heading.from() + heading.to() == 1
            && columns.size() > 2
            && rows.stream()
                .anyMatch(
                    row -> row.number() > found.line() && cells(row).size() <= columns.size());
    mayRunOn =
        heading.isComment()
            || (graph.kind == GraphKind.CONTACTS && (endsInNotes || !heading.equals(placed)));
    nodes = new EdgeListNodes(graph, heading.namesEnds() || !heading.isComment());
    layout = new EdgeListLayout(graph.kind);
  }

  /** Reads into a graph. The columns of the ends are as the user gave them, or empty. */
  static void read(String text, RawGraph graph, String columns) {
    new EdgeListReader(text, graph, columns).read();
  }

  private void read() {
    int body = heading.line() + 1;
    int count = checkRows(body);
    TableLine top = table.rowsFrom(1).findFirst().orElseThrow();
    if (top.number() < heading.line() && graph.kind == GraphKind.MAP) {
      graph.warn(top.number(), "all above the heading is skipped as a title");
    }
    int[] declared = {};
    if (heading.line() == 0 && !heading.namesEnds()) {
      declared =
          layout.declaredNodes(
              cells(top), count - 1, () -> table.rowsFrom(top.number() + 1).map(this::cells));
    }
    for (int node : declared) {
      nodes.numberOf(Integer.toString(node), top.number());
    }
    table.rowsFrom(declared.length > 0 ? top.number() + 1 : body).forEach(this::add);
    if (!heading.namesEnds()) {
      layout.check();
      if (heading.line() == 0 && top.remark().isEmpty()) {
        nodes.checkFirstEdge(top.number(), cells(top));
      }
    }
    nodes.finish();
  }

  /** Counts the rows from this line on, which is far quicker than reading them. */
  private int checkRows(int first) {
    int count = 0;
    for (Iterator<TableLine> rows = table.rowsFrom(first).iterator(); rows.hasNext(); ) {
      TableLine row = rows.next();
      if (row.hasOpenQuote()) {
        throw error(row, "a quote is not closed");
      }
      graph.checkSize(0, ++count);
    }
    return count;
  }

  private List<String> cells(TableLine row) {
    return EdgeListRow.cells(row, table.delimiter(), padded, graph.kind);
  }

  private void add(TableLine row) {
    List<String> cells = cells(row);
    if (cells.isEmpty() || cells.equals(heading.names())) {
      return;
    }
    if (cells.size() > columns.size() && !mayRunOn) {
      throw error(
          row,
          "this row has %s cells, but the heading has %s; put quotes round a value with a separator in it"
              .formatted(cells.size(), columns.size()));
    }
    int source = node(row, cells, heading.from(), "L");
    int target = node(row, cells, heading.to(), "R");
    if (!heading.namesEnds()) {
      layout.add(cells);
    }
    graph.addEdge(source, target, attributes(row, cells));
  }

  private MapAttributes attributes(TableLine row, List<String> cells) {
    MapAttributes attributes = new MapAttributes();
    boolean isMap = graph.kind == GraphKind.MAP;
    int numbers = 0;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (i == heading.from() || i == heading.to() || cell.isEmpty()) {
        continue;
      }
      if (i < columns.size() && isMap) {
        columns.get(i).ifPresent(name -> attributes.put(name, cell));
      } else if (isMap ? !putByForm(cell, attributes) : !heading.namesEnds()) {
        numbers += skip(row, cells, i) ? 1 : 0;
      }
    }
    if (isMap) {
      EdgeListRow.forEachEntry(row, (key, value) -> put(key, value, attributes));
    }
    // Rows of ever more or fewer bare numbers list each node's neighbours.
    boolean isRagged = numbers != unreadNumbers && Math.max(numbers, unreadNumbers) > 1;
    if (unreadNumbers >= 0 && isRagged && padded && !heading.namesEnds()) {
      throw doubt(
          row,
          "this row has more or fewer numbers than the last, as in an adjacency list or METIS's format");
    }
    unreadNumbers = numbers;
    return attributes;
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

  /** Passes over a cell, and returns whether it is a number. */
  private boolean skip(TableLine row, List<String> cells, int column) {
    String cell = cells.get(column);
    boolean isNumeric = Character.isDigit(cell.charAt(0)) || NUMERIC.matcher(cell).lookingAt();
    if (!isNumeric && column >= columns.size() && mayBePartOfAName(cells)) {
      throw doubt(
          row,
          quote(cell)
              + " follows two names, and may be part of one; put quotes round a name with spaces");
    }
    if (!warnedOfCells) {
      warnedOfCells = true;
      graph.warn(
          row.number(),
          graph.kind == GraphKind.MAP
              ? quote(cell)
                  + " and the like are ignored: give a unit, or a heading such as 'source target delay_ms'"
              : "only the first two columns are read; to pick others, give "
                  + graph.kind.option("2,3")
                  + " or the like");
    }
    return isNumeric;
  }

  /** After two numbered people, a word is only a note. */
  private boolean mayBePartOfAName(List<String> cells) {
    return table.delimiter() == Delimiter.SPACES
        && !heading.namesEnds()
        && (graph.kind == GraphKind.MAP || !cells.stream().limit(2).allMatch(MapNumbers::isBare));
  }

  private int node(TableLine row, List<String> cells, int column, String set) {
    if (column >= cells.size() || cells.get(column).isEmpty()) {
      throw error(
          row,
          "an edge needs two nodes, but the row is "
              + quote(row.text().strip())
              + (padded && heading.line() == 0
                  ? "; adjacency lists, such as METIS's, are not read"
                  : ""));
    }
    String cell = cells.get(column);
    int number = nodes.numberOf(hasTwoSets ? set + cell : cell, row.number());
    if (number < 0) {
      String cause = quote(cell) + " is no likely name of a node";
      throw heading.namesEnds() ? error(row, cause) : doubt(row, cause);
    }
    return number;
  }

  private InputException doubt(TableLine row, String cause) {
    return error(
        row,
        cause
            + " (to say which columns are the ends, give "
            + graph.kind.option("1,2")
            + " or the like)");
  }

  /** Without a heading, the file may well be no edge list at all. */
  private InputException error(TableLine row, String cause) {
    return heading.namesEnds()
        ? RawGraph.error(row.number(), cause)
        : GraphFormats.other("line " + row.number() + ": " + cause);
  }
}
