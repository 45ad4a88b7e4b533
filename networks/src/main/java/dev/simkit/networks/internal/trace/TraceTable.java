package dev.simkit.networks.internal.trace;

import static dev.simkit.networks.internal.table.DelimitedText.SAMPLE;

import dev.simkit.api.InputException;
import dev.simkit.networks.internal.table.DelimitedText;
import dev.simkit.networks.internal.table.Delimiter;
import dev.simkit.networks.internal.table.EmptyCells;
import dev.simkit.networks.internal.table.TableLine;
import dev.simkit.text.internal.TextFile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a text table, without its title, comments and blank lines. */
final class TraceTable {
  private final String file;
  final Delimiter delimiter;
  private final List<TableLine> rows;
  private final List<TableLine> above;
  private final EmptyCells emptyCells;
  private final boolean padded;
  private final List<String> headings;

  /** The cells of a usual row, without the empty ones at its end. */
  private final int usedWidth;

  private final int width;

  private enum Cell {
    EMPTY,
    NUMBER,
    TEXT
  }

  TraceTable(TextFile text) {
    file = text.name();
    DelimitedText table =
        new DelimitedText(text.text(), TrafficTrace.MAX_ROWS, String::length, this::errorAt);
    delimiter = table.delimiter();
    List<TableLine> lines = table.lines().toList();
    Predicate<String> isRow = rowTest(lines, delimiter::splitPadded);
    Predicate<String> isAnyRow =
        delimiter == Delimiter.TAB ? isRow.or(rowTest(lines, delimiter::split)) : isRow;
    rows =
        lines.stream()
            .filter(line -> !line.isComment())
            .dropWhile(line -> !isAnyRow.test(line.text()))
            .toList();
    above = lines.stream().takeWhile(line -> line.number() < rows.get(0).number()).toList();
    emptyCells = table.emptyCellsFrom(rows.get(0).number());
    padded = emptyCells.arePadding(above, HeadingLines::namesBothColumns);
    List<List<String>> first = sampleOf(rows).map(this::split).toList();
    usedWidth = mostCommon(first.stream().map(Delimiter::usedWidth)).orElseThrow();
    int fullWidth = Math.max(usedWidth, mostCommon(first.stream().map(List::size)).orElseThrow());
    headings = new HeadingLines(delimiter, padded, usedWidth, fullWidth).find(above);
    width = Math.max(fullWidth, Delimiter.usedWidth(headings));
  }

  int size() {
    return rows.size();
  }

  /** Returns the columns, with any at the end that have no values. */
  int width() {
    return width;
  }

  /** Returns a column's heading, which is empty if it has none. */
  String heading(int column) {
    return column < headings.size() ? headings.get(column) : "";
  }

  /** Returns whether a column may be no more than a doubled tab. */
  boolean mayBePadding(int column) {
    return delimiter == Delimiter.TAB
        && !padded
        && !emptyCells.hasValues(column)
        && heading(column).isEmpty();
  }

  /** Returns a clause for the end of a message if the columns are not what the user may expect. */
  String caveat() {
    if (headings.isEmpty() && !above.isEmpty()) {
      TableLine last = above.get(above.size() - 1);
      if (HeadingLines.namesBothColumns(delimiter.splitPadded(last.text()))) {
        return "; line %s is not read as headings, as it does not fit the %s columns"
            .formatted(last.number(), usedWidth);
      }
    }
    boolean doubled =
        delimiter == Delimiter.TAB
            && padded
            && sampleOf(rows).anyMatch(row -> row.contains("\t\t"));
    return doubled ? "; a run of tabs counts as one" : "";
  }

  /** Returns a row's cells, and refuses a row that has too few or too many. */
  List<String> cells(int row) {
    List<String> cells = split(rows.get(row).text());
    if (cells.size() < usedWidth
        || (cells.size() > width && Delimiter.usedWidth(cells) > usedWidth)) {
      throw error(
          row,
          "this line has %s values, where the others have %s"
              .formatted(cells.size(), cells.size() < usedWidth ? usedWidth : width));
    }
    cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
    return cells;
  }

  /** Returns the first rows' cells. */
  List<List<String>> sample() {
    return IntStream.range(0, Math.min(SAMPLE, size())).mapToObj(this::cells).toList();
  }

  InputException error(String message) {
    return new InputException(file + ": " + message);
  }

  InputException error(int row, String message) {
    return errorAt(rows.get(row).number(), message);
  }

  private InputException errorAt(int line, String message) {
    return new InputException(file + ":" + line + ": " + message);
  }

  private List<String> split(String line) {
    return padded ? delimiter.splitPadded(line) : delimiter.split(line);
  }

  private static Stream<String> sampleOf(List<TableLine> lines) {
    return lines.stream().filter(line -> !line.isComment()).limit(SAMPLE).map(TableLine::text);
  }

  /** Of equally common items, returns the last: titles come first. */
  private static <T> Optional<T> mostCommon(Stream<T> items) {
    Map<T, Integer> counts = new LinkedHashMap<>();
    items.forEach(item -> counts.merge(item, 1, Integer::sum));
    return counts.entrySet().stream()
        .reduce((a, b) -> b.getValue() >= a.getValue() ? b : a)
        .map(Map.Entry::getKey);
  }

  private static List<Cell> shape(List<String> cells) {
    return cells.subList(0, Delimiter.usedWidth(cells)).stream()
        .map(
            cell ->
                cell.isEmpty() ? Cell.EMPTY : ColumnParser.isNumber(cell) ? Cell.NUMBER : Cell.TEXT)
        .toList();
  }

  private Predicate<String> rowTest(List<TableLine> lines, Function<String, List<String>> split) {
    List<Cell> usual =
        mostCommon(
                sampleOf(lines)
                    .map(line -> shape(split.apply(line)))
                    .filter(shape -> shape.contains(Cell.NUMBER)))
            .orElseThrow(() -> error("it has no rows of numbers"));
    return line -> isRow(shape(split.apply(line)), usual);
  }

  /** A damaged first row must count as a row, to be refused and not skipped as a title. */
  private boolean isRow(List<Cell> line, List<Cell> usual) {
    int shared = 0;
    int clashes = 0;
    for (int i = 0; i < Math.min(line.size(), usual.size()); i++) {
      if (line.get(i) == usual.get(i)) {
        shared += line.get(i) == Cell.NUMBER ? 1 : 0;
      } else if (line.get(i) != Cell.EMPTY && usual.get(i) != Cell.EMPTY) {
        clashes++;
      }
    }
    return (shared > 0 && line.size() == usual.size())
        || (shared > 0 && clashes == 0 && line.get(0) != Cell.TEXT && delimiter != Delimiter.SPACES)
        || (shared > 1 && delimiter != Delimiter.SPACES)
        || Collections.frequency(line, Cell.NUMBER) > Collections.frequency(line, Cell.TEXT);
  }
}
