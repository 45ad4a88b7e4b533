package dev.simkit.networks.internal.trace;

import dev.simkit.text.internal.TextFile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a trace from a table of text. */
final class TableTraceReader {
  private static final int MAX_PICTURE_BYTES = 100_000_000;
  private static final BigDecimal BITS_IN_BYTE = BigDecimal.valueOf(Byte.SIZE);
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(?:(?:grand )?totals?|sum|mean|average):?");

  private final TrafficTraceFile keys;
  private final TextFile text;
  private final TraceTable table;

  TableTraceReader(TrafficTraceFile keys, TextFile text) {
    this.keys = keys;
    this.text = text;
    table = new TraceTable(text);
  }

  TrafficTrace read(Consumer<String> warn) {
    if (table.size() < 2) {
      throw table.error("a trace needs at least two rows");
    }
    refuseTotal();
    ColumnDetector columns = new ColumnDetector(table, keys);
    int time = keys.framesPerSecond() > 0 ? -1 : columns.time();
    int size = columns.size(time);
    if (size == time) {
      throw table.error("column " + (size + 1) + " cannot hold both the times and the sizes");
    }
    Optional<TraceUnit> timeUnit =
        time < 0 ? Optional.empty() : Optional.of(unit(TraceColumn.TIME, time, keys.timeUnit()));
    long[] ticks = timeUnit.map(unit -> times(time, unit)).orElseGet(this::evenTimes);
    TraceUnit sizeUnit = unit(TraceColumn.SIZE, size, keys.sizeUnit());
    TrafficTrace trace = new TrafficTrace(sizes(size, sizeUnit), ticks);
    warn.accept(
        "%s: read as %s, with times from %s, and sizes from %s%s"
            .formatted(
                text.name(),
                trace.describe(keys.kind()),
                timeUnit.map(unit -> describe(time, unit)).orElse("the frame rate"),
                describe(size, sizeUnit),
                table.caveat()));
    return trace;
  }

  /** A spreadsheet's sums of the times and the sizes would pass for one more row. */
  private void refuseTotal() {
    int last = table.size() - 1;
    if (table.cells(last).stream().anyMatch(TOTAL.asMatchPredicate())
        && table.cells(last - 1).stream().noneMatch(TOTAL.asMatchPredicate())) {
      throw table.error(last, "this line sums up the others; remove it");
    }
  }

  private String describe(int column, TraceUnit unit) {
    String heading = TextFile.excerpt(table.heading(column), 60);
    String mark =
        heading.isEmpty()
            ? "(first value " + table.cells(0).get(column) + ")"
            : "'" + heading + "'";
    return "column " + (column + 1) + " " + mark + " in " + unit.name();
  }

  /** Returns the unit that was given or that the heading states; they must not disagree. */
  private TraceUnit unit(TraceColumn kind, int column, String key) {
    ColumnHeading heading = new ColumnHeading(table.heading(column));
    ColumnHeading.Statement stated = heading.unit(kind);
    Optional<TraceUnit> given = kind.given(key);
    if (given.isEmpty() && !stated.isClear()) {
      String problem =
          heading.mentionsUnit(kind)
              ? "the heading '" + table.heading(column) + "' leaves in doubt"
              : "no heading states";
      throw table.error(
          "%s the unit of column %s; give '%s-unit' as %s%s"
              .formatted(problem, column + 1, kind.noun(), kind.choices, table.caveat()));
    }
    TraceUnit unit = given.orElseGet(() -> stated.readings().get(0));
    if (!stated.readings().isEmpty() && stated.readings().stream().noneMatch(unit::isSameAs)) {
      throw table.error(
          "the heading '%s' contradicts the unit '%s' that was given"
              .formatted(table.heading(column), key));
    }
    return unit;
  }

  private long[] evenTimes() {
    if (table.size() / keys.framesPerSecond() > TrafficTrace.MAX_SECONDS) {
      throw table.error("at this frame rate the trace lasts over 1000000s");
    }
    return IntStream.range(0, table.size())
        .mapToLong(row -> Math.round(row * 1e12 / keys.framesPerSecond()))
        .toArray();
  }

  private long[] times(int column, TraceUnit unit) {
    ColumnParser parser = new ColumnParser(table, "time");
    BigDecimal first = parser.read(0, table.cells(0).get(column));
    long[] ticks = new long[table.size()];
    for (int row = 1; row < ticks.length; row++) {
      String cell = table.cells(row).get(column);
      BigDecimal seconds = parser.read(row, cell).subtract(first).multiply(unit.scale());
      if (TrafficTrace.isTooFar(seconds)) {
        throw table.error(
            row, "the time '" + cell + "' is over 1000000s from the first; is its unit right?");
      }
      ticks[row] = TrafficTrace.toTicks(seconds);
      if (keys.kind() == TrafficTrace.Kind.PACKETS && ticks[row] < ticks[row - 1]) {
        throw table.error(
            row,
            "the time '%s' is before the one above; a packet trace lists times of arrival, in order"
                .formatted(cell));
      }
    }
    parser.finish();
    // Pictures are sent in the file's (coding) order, one at each display time.
    Arrays.sort(ticks);
    if (ticks[0] == ticks[ticks.length - 1]) {
      throw table.error("all the times in column " + (column + 1) + " are the same");
    }
    return ticks;
  }

  private int[] sizes(int column, TraceUnit unit) {
    ColumnParser parser = new ColumnParser(table, "size");
    int most =
        keys.kind() == TrafficTrace.Kind.VIDEO ? MAX_PICTURE_BYTES : TrafficTrace.MAX_PACKET_BYTES;
    boolean mayHaveFractions = unit.scale().compareTo(BigDecimal.ONE) > 0;
    BigDecimal bitsInUnit = unit.scale().multiply(BITS_IN_BYTE);
    int[] bytes = new int[table.size()];
    for (int row = 0; row < bytes.length; row++) {
      String cell = table.cells(row).get(column);
      BigDecimal amount =
          mayHaveFractions ? parser.readFromZero(row, cell) : parser.readWhole(row, cell);
      // To whole bits first, or 0.30000000000000004 kB would be 301 bytes.
      BigDecimal size =
          amount
              .multiply(bitsInUnit)
              .setScale(0, RoundingMode.HALF_EVEN)
              .divide(BITS_IN_BYTE, 0, RoundingMode.CEILING);
      if (size.compareTo(BigDecimal.valueOf(most)) > 0) {
        throw table.error(row, "a size of " + size + " bytes is above the limit of " + most);
      }
      bytes[row] = size.intValue();
    }
    if (mayHaveFractions) {
      parser.finish();
    }
    return bytes;
  }
}
