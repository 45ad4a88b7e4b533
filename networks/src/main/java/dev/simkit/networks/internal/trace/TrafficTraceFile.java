package dev.simkit.networks.internal.trace;

import dev.simkit.api.InputException;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.internal.text.TextFile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A trace file, and how to read it. Columns and units may be {@code auto}.
 *
 * @param framesPerSecond if above 0, it spaces the rows evenly, and no column of times is read
 */
public record TrafficTraceFile(
    Path path,
    TrafficTrace.Kind kind,
    String timeColumn,
    String timeUnit,
    String sizeColumn,
    String sizeUnit,
    double framesPerSecond) {
  private static final int MAX_BYTES = 64 << 20;
  private static final int MAX_PICTURE_BYTES = 100_000_000;

  /** The most that an IP packet or an AAL5 frame holds. */
  private static final int MAX_PACKET_BYTES = 65_535;

  private static final long MAX_SPAN_TICKS = Time.seconds(1e6);

  /** Reads the file, or throws an {@link InputException} that names it and the line at fault. */
  public TrafficTrace read(Consumer<String> warn) {
    TextFile text = TextFile.read(path, MAX_BYTES);
    text.warnings().forEach(warn);
    TraceTable table = new TraceTable(text);
    if (table.size() < 2) {
      throw table.error("a trace needs at least two rows");
    }
    ColumnDetector columns = new ColumnDetector(table, kind);
    int time = framesPerSecond > 0 ? -1 : columns.time(timeColumn);
    int size = columns.size(sizeColumn, time);
    if (size == time) {
      throw table.error("column " + (size + 1) + " cannot hold both the times and the sizes");
    }
    long[] ticks =
        time < 0
            ? evenTimes(table)
            : times(table, time, Tick.PICOSECOND.parse("1" + columns.timeUnit(time, timeUnit)));
    return new TrafficTrace(
        sizes(table, size, columns.sizeUnit(size, sizeUnit).equals("bits")), ticks);
  }

  private long[] evenTimes(TraceTable table) {
    if (table.size() / framesPerSecond > Time.toSeconds(MAX_SPAN_TICKS)) {
      throw table.error("at this frame rate the trace lasts over 1000000s");
    }
    return IntStream.range(0, table.size())
        .mapToLong(row -> Math.round(row * 1e12 / framesPerSecond))
        .toArray();
  }

  private long[] times(TraceTable table, int column, long ticksPerUnit) {
    ColumnParser parser = new ColumnParser(table, "time");
    BigDecimal first = parser.read(0, table.cells(0).get(column));
    long[] ticks = new long[table.size()];
    for (int row = 1; row < ticks.length; row++) {
      String text = table.cells(row).get(column);
      BigDecimal since =
          parser.read(row, text).subtract(first).multiply(BigDecimal.valueOf(ticksPerUnit));
      if (since.abs().compareTo(BigDecimal.valueOf(MAX_SPAN_TICKS)) > 0) {
        throw table.error(
            row, "the time '" + text + "' is over 1000000s from the first; is its unit right?");
      }
      ticks[row] = since.setScale(0, RoundingMode.HALF_EVEN).longValue();
      if (kind == TrafficTrace.Kind.PACKETS && ticks[row] < ticks[row - 1]) {
        throw table.error(
            row,
            "the time '%s' is before the one above; a packet trace lists times of arrival, in order"
                .formatted(text));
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

  private int[] sizes(TraceTable table, int column, boolean inBits) {
    ColumnParser parser = new ColumnParser(table, "size");
    int most = kind == TrafficTrace.Kind.VIDEO ? MAX_PICTURE_BYTES : MAX_PACKET_BYTES;
    int[] bytes = new int[table.size()];
    for (int row = 0; row < bytes.length; row++) {
      long amount = parser.readWhole(row, table.cells(row).get(column));
      long size = inBits ? -Math.floorDiv(-amount, Byte.SIZE) : amount;
      if (size > most) {
        throw table.error(row, "a size of " + size + " bytes is above the limit of " + most);
      }
      bytes[row] = (int) size;
    }
    return bytes;
  }
}
