package dev.simkit.networks.internal.trace;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a text table, without its title, comments and blank lines. */
final class TraceTable {
  static final int MAX_LINES = 2_000_000;
  private static final int MAX_LINE_LENGTH = 10_000;

  /** How many lines are read to detect the table's shape. */
  private static final int SAMPLE = 1_000;

  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"]*+");

  /** A spreadsheet's error value, such as {@code #N/A}, begins a damaged row and no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("^\\s*+(#++(?!N/?A\\b|NV\\b|[A-Z/0]++[!?]|(?<=###)[,;\\t])|%++|//)");

  private static final Pattern UNIT_AFTER_SPACE = Pattern.compile("(?<! ) ++(?=[(\\[])");

  private final String file;
  final Delimiter delimiter;
  private final List<Line> rows;
  final List<String> headings; // one for each column, or none at all

  private final int width;

  private record Line(int number, String text) {
    boolean isComment() {
      return COMMENT.matcher(text).find();
    }
  }

  TraceTable(TextFile text) {
    file = text.name();
    List<Line> lines = lines(text);
    List<Line> content = lines.stream().filter(line -> !line.isComment()).toList();
    List<String> sample = content.stream().limit(SAMPLE).map(Line::text).toList();
    delimiter = mostCommon(sample.stream().map(Delimiter::of)).orElse(Delimiter.SPACES);
    List<Boolean> shape =
        mostCommon(sample.stream().map(this::numbersIn).filter(numbers -> numbers.contains(true)))
            .orElseThrow(() -> error("it has no rows of numbers"));
    width = shape.size();
    rows = content.stream().dropWhile(line -> !isRow(numbersIn(line.text), shape)).toList();
    headings =
        headings(lines.stream().takeWhile(line -> line.number < rows.get(0).number).toList());
  }

  int size() {
    return rows.size();
  }

  /** Returns the columns, with any at the end that have a heading but no values. */
  int width() {
    return Math.max(width, headings.size());
  }

  /** Returns a row's cells, and refuses a row that has too few or too many. */
  List<String> cells(int row) {
    List<String> cells = delimiter.split(rows.get(row).text);
    if (cells.size() < width || cells.size() > width()) {
      throw error(row, "this line has " + cells.size() + " values, where the others have " + width);
    }
    cells.addAll(Collections.nCopies(width() - cells.size(), ""));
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
    return new InputException(file + ":" + rows.get(row).number + ": " + message);
  }

  private static List<Line> lines(TextFile text) {
    List<Line> lines = new ArrayList<>();
    Iterator<String> all = text.text().lines().iterator();
    for (int number = 1; all.hasNext(); number++) {
      String line = all.next();
      if (number > MAX_LINES || line.length() > MAX_LINE_LENGTH) {
        throw new InputException(
            "%s:%s: a trace has at most %s lines of at most %s characters"
                .formatted(text.name(), number, MAX_LINES, MAX_LINE_LENGTH));
      }
      if (!BLANK.matcher(line).matches()) {
        lines.add(new Line(number, line));
      }
    }
    return lines;
  }

  /** Of equally common items, returns the last: titles come first. */
  private static <T> Optional<T> mostCommon(Stream<T> items) {
    Map<T, Integer> counts = new LinkedHashMap<>();
    items.forEach(item -> counts.merge(item, 1, Integer::sum));
    return counts.entrySet().stream()
        .reduce((a, b) -> b.getValue() >= a.getValue() ? b : a)
        .map(Map.Entry::getKey);
  }

  private List<Boolean> numbersIn(String line) {
    return delimiter.split(line).stream().map(ColumnParser::isNumber).toList();
  }

  /** A damaged first row must count as a row, to be refused and not skipped as a title. */
  private static boolean isRow(List<Boolean> numbers, List<Boolean> shape) {
    boolean alike =
        numbers.size() == shape.size()
            && IntStream.range(0, shape.size()).anyMatch(i -> numbers.get(i) && shape.get(i));
    return alike
        || (!numbers.isEmpty() && 2 * Collections.frequency(numbers, true) > numbers.size());
  }

  /** Returns the last line above the rows that fits them, joined with any line of units. */
  private List<String> headings(List<Line> above) {
    List<String> units = Collections.nCopies(width, "");
    for (int i = above.size() - 1; i >= 0; i--) {
      String text = COMMENT.matcher(above.get(i).text).replaceFirst("");
      List<String> cells = delimiter.split(UNIT_AFTER_SPACE.matcher(text).replaceAll(""));
      boolean widens =
          cells.size() > width
              && delimiter != Delimiter.SPACES
              && i == above.size() - 1
              && !above.get(i).isComment();
      if (cells.size() != width && !widens) {
        cells = List.of(text.strip().split("\\s{2,}"));
      }
      if (widens) {
        return cells; // The last columns are empty.
      }
      if (cells.size() == width
          && cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter))) {
        if (!cells.stream()
            .allMatch(cell -> cell.matches("[(\\[].*[)\\]]|-*") || ColumnDetector.isUnit(cell))) {
          return joined(cells, units);
        }
        units = cells;
      }
    }
    return units.stream().allMatch(String::isEmpty) ? List.of() : units;
  }

  private static List<String> joined(List<String> names, List<String> units) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> (names.get(i) + " " + units.get(i)).strip())
        .toList();
  }
}
