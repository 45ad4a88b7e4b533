package dev.simkit.networks.internal.trace;

import static dev.simkit.networks.internal.trace.TraceColumn.SIZE;
import static dev.simkit.networks.internal.trace.TraceColumn.TIME;

import dev.simkit.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the time and the size among a table's columns. */
final class ColumnDetector {
  static final String AUTO = "auto";

  /** How many rows from its display order a picture in coding order may be. */
  private static final int MAX_REORDERING = 16;

  private final TraceTable table;
  private final TrafficTraceFile keys;
  private final boolean video;
  private final List<List<String>> sample;

  ColumnDetector(TraceTable table, TrafficTraceFile keys) {
    this.table = table;
    this.keys = keys;
    video = keys.kind() == TrafficTrace.Kind.VIDEO;
    sample = table.sample();
  }

  /** Finds the times by heading, or else as the only increasing column that is no row number. */
  int time() {
    if (!keys.timeColumn().equalsIgnoreCase(AUTO)) {
      return named("time-column", keys.timeColumn());
    }
    List<Integer> found = withHeading(TIME);
    if (found.isEmpty()) {
      found = where(column -> isIncreasing(column) && isOpenTo(TIME, column));
      if (found.size() > 1 || video) {
        found = found.stream().filter(column -> !isRowNumber(column)).toList();
      }
    }
    return only(found, TIME, video ? "'time-column' or 'frame-rate'" : "'time-column'");
  }

  /** Finds the sizes by heading, or else as the only other column of whole numbers. */
  int size(int timeColumn) {
    if (!keys.sizeColumn().equalsIgnoreCase(AUTO)) {
      return named("size-column", keys.sizeColumn());
    }
    List<Integer> found = withHeading(SIZE);
    if (found.isEmpty()) {
      found = where(column -> column != timeColumn && heading(column).unit(SIZE).isClear());
    }
    if (found.isEmpty()) {
      found = where(column -> column != timeColumn && isWhole(column) && isOpenTo(SIZE, column));
      boolean several = found.size() > 1;
      found =
          found.stream()
              .filter(column -> !(isIncreasing(column) && (several || isRowNumber(column))))
              .toList();
    }
    return only(found, SIZE, "'size-column'");
  }

  private int named(String key, String given) {
    // A heading may be given without the brackets round its unit, or without the unit.
    for (String ignored : List.of(" ", "[ ()\\[\\]]", " |[(\\[][^()\\[\\]]*+[)\\]]")) {
      String name = given.replaceAll(ignored, "");
      List<Integer> found =
          where(column -> table.heading(column).replaceAll(ignored, "").equalsIgnoreCase(name));
      if (!found.isEmpty() && !name.isEmpty() && number(given) == 0) {
        return only(found, "'" + given + "'", "'" + key + "'", "");
      }
    }
    if (number(given) > 0) {
      return numbered(key, number(given));
    }
    List<String> choices = new ArrayList<>();
    where(column -> !table.heading(column).isEmpty()).forEach(i -> choices.add(table.heading(i)));
    where(column -> true).forEach(column -> choices.add(Integer.toString(column + 1)));
    throw table.error(InputException.unknown(key, given, choices).getMessage() + table.caveat());
  }

  /** Returns the number of a column that a key gives, or 0 if it gives none. */
  private int number(String given) {
    int number = given.matches("\\d{1,5}") ? Integer.parseInt(given) : 0;
    return number <= table.width() ? number : 0;
  }

  /** Columns that may be padding are counted or not, whichever leads both keys to numbers. */
  private int numbered(String key, int number) {
    List<Integer> given =
        Stream.of(keys.framesPerSecond() > 0 ? AUTO : keys.timeColumn(), keys.sizeColumn())
            .map(this::number)
            .filter(each -> each > 0)
            .toList();
    List<Integer> found =
        Stream.of(where(column -> true), where(column -> !table.mayBePadding(column)))
            .filter(
                counted ->
                    given.stream()
                        .allMatch(n -> n <= counted.size() && hasNumbers(counted.get(n - 1))))
            .map(counted -> counted.get(number - 1))
            .distinct()
            .toList();
    if (found.size() > 1) {
      throw table.error(
          "'%s: %s' may or may not count the empty columns between doubled tabs; put a line of headings above the rows"
              .formatted(key, number));
    }
    return found.isEmpty() ? number - 1 : found.get(0);
  }

  private int only(List<Integer> found, TraceColumn wanted, String toGive) {
    String passedOver =
        where(column -> heading(column).suggests(wanted) && heading(column).rulesOut(wanted))
            .stream()
            .findFirst()
            .map(
                column ->
                    " ('%s' does not seem to be %s)"
                        .formatted(
                            table.heading(column),
                            wanted == TIME ? "a time of arrival" : "a size to send"))
            .orElse("");
    return only(found, wanted.noun() + "s", toGive, passedOver);
  }

  private int only(List<Integer> found, String what, String toGive, String whyNone) {
    if (found.size() != 1) {
      String problem =
          found.isEmpty()
              ? "no column clearly holds the " + what + whyNone
              : "the %s may be in any of the columns %s"
                  .formatted(what, found.stream().map(column -> column + 1).toList());
      throw table.error(problem + "; give " + toGive + " (columns count from 1)" + table.caveat());
    }
    return found.get(0);
  }

  private List<Integer> withHeading(TraceColumn wanted) {
    List<Integer> found =
        where(column -> heading(column).suggests(wanted) && !heading(column).rulesOut(wanted));
    return found.size() < 2 ? found : found.stream().filter(this::hasNumbers).toList();
  }

  /** Returns whether a column's heading leaves it to the values to show what it holds. */
  private boolean isOpenTo(TraceColumn wanted, int column) {
    ColumnHeading heading = heading(column);
    return !heading.rulesOut(wanted) && !heading.suggests(wanted == TIME ? SIZE : TIME);
  }

  private ColumnHeading heading(int column) {
    return new ColumnHeading(table.heading(column));
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, table.width()).filter(test).boxed().toList();
  }

  /** Skips cells that are not numbers; they are reported when the column is read. */
  private Stream<String> numbers(int column) {
    return sample.stream().map(row -> row.get(column)).filter(ColumnParser::isNumber);
  }

  private boolean hasNumbers(int column) {
    return numbers(column).findAny().isPresent();
  }

  /** A few empty or damaged cells must not hand the choice to another column. */
  private boolean isWhole(int column) {
    return 2 * numbers(column).count() > sample.size()
        && numbers(column).allMatch(ColumnParser::isWhole);
  }

  private double[] values(int column) {
    return numbers(column).mapToDouble(cell -> ColumnParser.valueOf(cell).doubleValue()).toArray();
  }

  private boolean isIncreasing(int column) {
    double[] values = values(column);
    int slack = video ? Math.min(MAX_REORDERING, values.length / 2) : 0;
    return values.length > 1
        && values[values.length - 1] > values[0]
        && IntStream.range(slack + 1, values.length)
            .allMatch(i -> values[i] >= values[i - slack - 1])
        && (slack == 0 || Arrays.stream(values).distinct().count() == values.length);
  }

  private boolean isRowNumber(int column) {
    double[] values = values(column);
    double range = Arrays.stream(values).max().orElse(0) - Arrays.stream(values).min().orElse(0);
    return isWhole(column) && range >= values.length - 1 && range < values.length + MAX_REORDERING;
  }
}
