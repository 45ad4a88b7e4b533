package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import dev.simkit.networks.internal.table.Delimiter;
import dev.simkit.networks.internal.table.TableLine;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The names of an edge list's columns, and which two hold an edge's ends.
 *
 * @param line where the heading is, or 0 if there is none
 * @param isComment whether it is in a comment, and so need not name every column
 * @param namesEnds false if the first two columns are only assumed to be the ends
 */
record EdgeListHeading(
    int line, List<String> names, int from, int to, boolean isComment, boolean namesEnds) {
  private static final Pattern FROM = end("source|src|from|origin", "1a");
  private static final Pattern TO = end("target|dst|dest|destination|to", "2b");
  private static final Pattern COLUMN_NUMBER = Pattern.compile("[1-9]\\d{0,3}");

  /**
   * Returns the heading of a list, which has no names if the list starts with an edge.
   *
   * @param comments those above the first row, the nearest first
   * @param columns the two ends as the user gave them, by heading or number; or empty
   */
  static EdgeListHeading of(
      List<TableLine> comments,
      List<TableLine> rows,
      Delimiter delimiter,
      GraphKind kind,
      String columns) {
    Function<TableLine, List<String>> split = row -> EdgeListRow.cells(row, delimiter, true, kind);
    List<List<String>> cells = rows.stream().map(split).toList();
    List<String> given = columns.isEmpty() ? List.of() : Delimiter.COMMA.split(columns);
    if (!given.isEmpty() && (given.size() != 2 || given.get(0).equalsIgnoreCase(given.get(1)))) {
      throw new InputException(
          kind.columnsKey + " takes two headings or numbers, as in 2,3, but got '" + columns + "'");
    }
    boolean byName = !given.stream().allMatch(COLUMN_NUMBER.asMatchPredicate());
    Pattern from = byName ? exactly(given.get(0)) : FROM;
    Pattern to = byName ? exactly(given.get(1)) : TO;
    Optional<EdgeListHeading> named =
        IntStream.range(0, rows.size())
            .boxed()
            .flatMap(
                i ->
                    naming(rows.get(i), cells.get(i), from, to)
                        .filter(found -> byName || !found.namesNodesOf(cells, i))
                        .stream())
            .findFirst()
            .or(() -> byName ? Optional.empty() : unusual(rows, cells, delimiter))
            .or(() -> inComment(comments, cells.get(0).size(), from, to, kind));
    if (byName && named.isEmpty()) {
      throw new InputException(kind.columnsKey + ": no heading has both of '" + columns + "'");
    }
    return named.orElse(new EdgeListHeading(0, List.of(), 0, 1, true, false));
  }

  /** Returns the heading with the ends that the user gave, if that was by number. */
  EdgeListHeading withEnds(String columns) {
    List<String> given = Delimiter.COMMA.split(columns);
    return given.stream().allMatch(COLUMN_NUMBER.asMatchPredicate())
        ? new EdgeListHeading(
            line,
            names,
            Integer.parseInt(given.get(0)) - 1,
            Integer.parseInt(given.get(1)) - 1,
            isComment,
            true)
        : this;
  }

  /** Returns the heading with its cells as the rows are split, which may keep empty ones. */
  EdgeListHeading placedAs(List<String> cells) {
    return cells.equals(names) || !namesEnds
        ? new EdgeListHeading(line, cells, from, to, isComment, namesEnds)
        : new EdgeListHeading(
            line,
            cells,
            cells.indexOf(names.get(from)),
            cells.indexOf(names.get(to)),
            isComment,
            true);
  }

  private static Optional<EdgeListHeading> naming(
      TableLine line, List<String> names, Pattern source, Pattern target) {
    int from = column(names, source);
    int to = column(names, target);
    return from < 0 || to < 0
        ? Optional.empty()
        : Optional.of(new EdgeListHeading(line.number(), names, from, to, line.isComment(), true));
  }

  /** Prose may have "from" and "to" in it, so they must come first, or the words fit the rows. */
  private static Optional<EdgeListHeading> inComment(
      List<TableLine> comments, int width, Pattern from, Pattern to, GraphKind kind) {
    return comments.stream()
        .flatMap(
            line -> {
              Delimiter own = Delimiter.of(List.of(line.text()));
              return naming(line, EdgeListRow.cells(line, own, true, kind), from, to).stream();
            })
        .filter(
            found ->
                found.from + found.to == 1
                    || (found.names.size() == width && Math.abs(found.from - found.to) == 1))
        .findFirst();
  }

  /** Nodes may be called "src" and "dst" too, but then other edges end at them. */
  private boolean namesNodesOf(List<List<String>> rows, int own) {
    return from + to == 1 && recurs(rows, own);
  }

  private static boolean recurs(List<List<String>> rows, int row) {
    List<String> ends = ends(rows.get(row));
    return rows.stream()
        .filter(cells -> !cells.equals(rows.get(row)))
        .anyMatch(cells -> ends(cells).stream().anyMatch(ends::contains));
  }

  private static List<String> ends(List<String> cells) {
    return cells.subList(0, Math.min(2, cells.size()));
  }

  /**
   * A row is a heading, whatever it calls the ends, if it is the first and names an attribute, or
   * is the last of the text above numbered nodes.
   */
  private static Optional<EdgeListHeading> unusual(
      List<TableLine> rows, List<List<String>> cells, Delimiter delimiter) {
    int words =
        (int)
            cells.stream()
                .takeWhile(row -> ends(row).stream().noneMatch(MapNumbers::isBare))
                .count();
    long numbered =
        cells.stream()
            .skip(words)
            .filter(row -> ends(row).stream().allMatch(MapNumbers::isBare))
            .count();
    boolean isAboveNumbers =
        words > 0
            && 2 * numbered > cells.size() - words
            && IntStream.range(0, words).noneMatch(row -> recurs(cells, row))
            && cells.get(0).stream()
                .skip(2)
                .noneMatch(cell -> LinkSpeed.looksLikeOne(cell) || LinkDelay.looksLikeOne(cell));
    boolean namesAttribute =
        (delimiter != Delimiter.SPACES || rows.size() > 1)
            && cells.get(0).stream().noneMatch(MapNumbers::isBare)
            && cells.get(0).stream()
                .skip(2)
                .anyMatch(
                    cell -> AttributeName.of(cell).isPresent() || cell.equalsIgnoreCase("weight"));
    if (!isAboveNumbers && !namesAttribute) {
      return Optional.empty();
    }
    int row = isAboveNumbers ? words - 1 : 0;
    // What has other cells than the rows below it is a title, and names nothing.
    boolean isTitle = !namesAttribute && cells.get(row).size() != cells.get(row + 1).size();
    List<String> names = isTitle ? List.of() : cells.get(row);
    return Optional.of(new EdgeListHeading(rows.get(row).number(), names, 0, 1, isTitle, false));
  }

  private static int column(List<String> names, Pattern end) {
    return IntStream.range(0, names.size())
        .filter(column -> end.matcher(names.get(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  private static Pattern exactly(String name) {
    return Pattern.compile(name, Pattern.LITERAL | Pattern.CASE_INSENSITIVE);
  }

  private static Pattern end(String words, String marks) {
    return Pattern.compile(
        "(?:" + words + ")(?:[ _-]?node)?(?:[ _-]?(?:id|name))?|node[ _-]?[" + marks + "]",
        Pattern.CASE_INSENSITIVE);
  }
}
