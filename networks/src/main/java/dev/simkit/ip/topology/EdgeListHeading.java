package dev.simkit.ip.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The names of an edge list's columns, and which two hold an edge's ends.
 *
 * @param line where the heading is, or 0 if there is none
 * @param isComment whether it is in a comment, and so need not name every column
 */
record EdgeListHeading(
    int line, char separator, List<String> names, int from, int to, boolean isComment) {
  /** How many comments, and then how many rows, are searched. */
  private static final int FIRST_LINES = 50;

  private static final Pattern FROM = end("source|src|from|origin", "1a");
  private static final Pattern TO = end("target|dst|dest|destination|to", "2b");

  /** Returns the heading of a list, which has no names if the list starts with an edge. */
  static EdgeListHeading of(String text) {
    EdgeListLines lines = new EdgeListLines(text);
    List<EdgeListRow> comments = new ArrayList<>();
    for (EdgeListRow row; comments.size() < FIRST_LINES && (row = lines.nextComment()) != null; ) {
      comments.add(0, row);
    }
    List<EdgeListRow> rows = new ArrayList<>();
    for (EdgeListRow row; rows.size() < FIRST_LINES && (row = lines.nextRow()) != null; ) {
      rows.add(row);
    }
    if (rows.isEmpty()) {
      throw MapFormats.other("the file has only comments");
    }
    for (EdgeListRow row : rows) {
      Optional<EdgeListHeading> heading = naming(row, row.separator(), false);
      if (heading.isPresent() && !heading.get().namesNodesOf(rows)) {
        return heading.get();
      }
    }
    char separator = rows.get(0).separator();
    if (isUnusualHeading(rows, separator)) {
      return new EdgeListHeading(
          rows.get(0).line(), separator, rows.get(0).cells(separator), 0, 1, false);
    }
    return comments.stream()
        .flatMap(comment -> naming(comment, separator, true).stream())
        .filter(heading -> heading.from + heading.to == 1)
        .findFirst()
        .orElse(new EdgeListHeading(0, separator, List.of(), 0, 1, true));
  }

  /** Returns a row's cells, each in the place of its column. */
  List<String> cellsOf(EdgeListRow row) {
    List<String> cells = row.cells(separator);
    if (separator != '\t' && line > 0) {
      return cells;
    }
    List<String> filled = new ArrayList<>(cells);
    filled.removeIf(String::isEmpty);
    if (line == 0) {
      return separator == '\t' ? filled : cells;
    }
    // Tabs that line a table up leave empty cells, but a value for every name.
    if (names.get(0).isEmpty()
        || filled.size() != names.stream().filter(name -> !name.isEmpty()).count()) {
      return cells;
    }
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).isEmpty()) {
        filled.add(column, "");
      }
    }
    return filled;
  }

  private static Optional<EdgeListHeading> naming(
      EdgeListRow row, char separator, boolean isComment) {
    List<String> names = row.cells(isComment ? row.separator() : separator);
    int from = column(names, FROM);
    int to = column(names, TO);
    return from < 0 || to < 0
        ? Optional.empty()
        : Optional.of(new EdgeListHeading(row.line(), separator, names, from, to, isComment));
  }

  /** Nodes may be called "src" and "dst" too, but then other edges end at them. */
  private boolean namesNodesOf(List<EdgeListRow> rows) {
    return rows.stream()
        .filter(row -> row.line() != line)
        .map(row -> row.cells(separator))
        .filter(cells -> !cells.equals(names) && cells.size() > 1)
        .anyMatch(
            cells ->
                from + to == 1
                    && cells.subList(0, 2).stream().anyMatch(names.subList(0, 2)::contains));
  }

  /** A first row is a heading, whatever it calls the ends, if it names an attribute. */
  private static boolean isUnusualHeading(List<EdgeListRow> rows, char separator) {
    List<String> cells = rows.get(0).cells(separator);
    return (separator != ' ' || rows.size() > 1)
        && cells.stream().noneMatch(MapNumbers::isBare)
        && cells.stream()
            .skip(2)
            .anyMatch(
                cell -> AttributeName.of(cell).isPresent() || cell.equalsIgnoreCase("weight"));
  }

  private static int column(List<String> names, Pattern end) {
    return IntStream.range(0, names.size())
        .filter(column -> end.matcher(names.get(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  private static Pattern end(String words, String marks) {
    return Pattern.compile(
        "(?:" + words + ")(?:[ _-]?node)?(?:[ _-]?(?:id|name))?|node[ _-]?[" + marks + "]",
        Pattern.CASE_INSENSITIVE);
  }
}
