package dev.simkit.networks.internal.trace;

import dev.simkit.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the time and the size among a table's columns, and the units that their headings state. */
final class ColumnDetector {
  static final String AUTO = "auto";

  /** How many rows from its display order a picture in coding order may be. */
  private static final int MAX_REORDERING = 16;

  private static final Map<String, String> TIME_UNITS =
      spellings(
          "s sec secs second seconds", "ms msec millis millisecond milliseconds",
          "us µs μs usec micros microsecond microseconds", "ns nsec nanos nanosecond nanoseconds");
  private static final Map<String, String> SIZE_UNITS =
      spellings("bytes byte octets octet", "bits bit");
  private static final Set<String> TIME_WORDS = Set.of("time", "timestamp", "ts", "pts", "arrival");
  private static final Set<String> SIZE_WORDS = Set.of("size", "length", "len", "framesize");

  private final TraceTable table;
  private final TrafficTrace.Kind kind;
  private final List<List<String>> sample;

  ColumnDetector(TraceTable table, TrafficTrace.Kind kind) {
    this.table = table;
    this.kind = kind;
    sample = table.sample();
  }

  /** Finds the times by heading, or else as the only increasing column that is no row number. */
  int time(String given) {
    if (!given.equalsIgnoreCase(AUTO)) {
      return named("time-column", given);
    }
    List<Integer> found = withHeading(TIME_WORDS, TIME_UNITS);
    if (found.isEmpty()) {
      found = where(this::isIncreasing);
      if (found.size() > 1 || kind == TrafficTrace.Kind.VIDEO) {
        found = found.stream().filter(column -> !isRowNumber(column)).toList();
      }
    }
    return only(
        found,
        "times",
        kind == TrafficTrace.Kind.VIDEO ? "'time-column' or 'frame-rate'" : "'time-column'");
  }

  /** Finds the sizes by heading, or else as the only other column of whole numbers. */
  int size(String given, int timeColumn) {
    if (!given.equalsIgnoreCase(AUTO)) {
      return named("size-column", given);
    }
    List<Integer> found = withHeading(SIZE_WORDS, SIZE_UNITS);
    if (found.isEmpty()) {
      found =
          where(column -> column != timeColumn && cells(column).allMatch(ColumnParser::isWhole));
      boolean several = found.size() > 1;
      found =
          found.stream()
              .filter(column -> !(isIncreasing(column) && (several || isRowNumber(column))))
              .toList();
    }
    return only(found, "sizes", "'size-column'");
  }

  static boolean isUnit(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return TIME_UNITS.containsKey(word) || SIZE_UNITS.containsKey(word);
  }

  String timeUnit(int column, String given) {
    return unit(column, given, TIME_UNITS, "'time-unit' as s, ms, us or ns");
  }

  String sizeUnit(int column, String given) {
    return unit(column, given, SIZE_UNITS, "'size-unit' as bytes or bits");
  }

  private String unit(int column, String given, Map<String, String> units, String request) {
    List<String> stated =
        words(column).filter(units::containsKey).map(units::get).distinct().toList();
    if (given.equals(AUTO) && stated.size() != 1) {
      throw table.error(
          "no heading states the unit of column " + (column + 1) + "; give " + request);
    }
    if (!given.equals(AUTO) && stated.size() == 1 && !stated.contains(given)) {
      throw table.error(
          "the heading '%s' contradicts the unit '%s' that was given"
              .formatted(table.headings.get(column), given));
    }
    return given.equals(AUTO) ? stated.get(0) : given;
  }

  private int named(String key, String given) {
    List<String> choices = new ArrayList<>(table.headings);
    IntStream.rangeClosed(1, table.width())
        .forEach(number -> choices.add(Integer.toString(number)));
    List<Integer> found =
        IntStream.range(0, choices.size())
            .filter(i -> choices.get(i).replace(" ", "").equalsIgnoreCase(given.replace(" ", "")))
            .mapToObj(i -> i % table.width())
            .distinct()
            .toList();
    if (found.isEmpty()) {
      throw table.error(String.valueOf(InputException.unknown(key, given, choices).getMessage()));
    }
    return only(found, "'" + given + "'", "'" + key + "'");
  }

  private int only(List<Integer> found, String what, String keys) {
    if (found.size() != 1) {
      String problem =
          found.isEmpty()
              ? "no column clearly holds the " + what
              : "the %s may be in any of the columns %s"
                  .formatted(what, found.stream().map(column -> column + 1).toList());
      throw table.error(problem + "; give " + keys + " (columns count from 1)");
    }
    return found.get(0);
  }

  private List<Integer> withHeading(Set<String> names, Map<String, String> units) {
    List<Integer> found =
        where(
            column ->
                words(column).anyMatch(word -> names.contains(word) || units.containsKey(word)));
    return found.size() < 2
        ? found
        : found.stream().filter(column -> cells(column).anyMatch(ColumnParser::isNumber)).toList();
  }

  private Stream<String> words(int column) {
    String heading = table.headings.isEmpty() ? "" : table.headings.get(column);
    return Stream.of(heading.split("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})"))
        .map(word -> word.toLowerCase(Locale.ROOT));
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, table.width()).filter(test).boxed().toList();
  }

  private Stream<String> cells(int column) {
    return sample.stream().map(row -> row.get(column));
  }

  /** Skips cells that are not numbers; they are reported when the column is read. */
  private double[] values(int column) {
    return cells(column)
        .filter(ColumnParser::isNumber)
        .mapToDouble(cell -> ColumnParser.valueOf(cell).doubleValue())
        .toArray();
  }

  private boolean isIncreasing(int column) {
    double[] values = values(column);
    int slack = kind == TrafficTrace.Kind.VIDEO ? Math.min(MAX_REORDERING, values.length / 2) : 0;
    return values.length > 1
        && values[values.length - 1] > values[0]
        && IntStream.range(slack + 1, values.length)
            .allMatch(i -> values[i] >= values[i - slack - 1])
        && (slack == 0 || Arrays.stream(values).distinct().count() == values.length);
  }

  private boolean isRowNumber(int column) {
    double[] values = values(column);
    double range = Arrays.stream(values).max().orElse(0) - Arrays.stream(values).min().orElse(0);
    return cells(column).allMatch(ColumnParser::isWhole)
        && range >= values.length - 1
        && range < values.length + MAX_REORDERING;
  }

  private static Map<String, String> spellings(String... units) {
    return Stream.of(units)
        .map(unit -> List.of(unit.split(" ")))
        .flatMap(words -> words.stream().map(word -> Map.entry(word, words.get(0))))
        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
