package dev.simkit.networks.internal.trace;

import dev.simkit.api.ReadOnly;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/** Frames or packets in the order of sending, each with its size and the time until the next. */
@ReadOnly
public final class TrafficTrace {
  static final int MAX_ROWS = 2_000_000;

  /** The most that an IP packet or an AAL5 frame holds. */
  static final int MAX_PACKET_BYTES = 65_535;

  /** The longest time from the first row to any other. */
  static final int MAX_SECONDS = 1_000_000;

  private static final int PICOSECOND_DIGITS = 12;

  private final int[] bytes;
  private final long[] ticks;

  /** What a row of a trace stands for. */
  public enum Kind {
    /** A picture. They may be listed in coding order, with the times at which they are shown. */
    VIDEO,
    PACKETS
  }

  /** Takes over at least two sizes, and their times in order. */
  TrafficTrace(int[] bytes, long[] ticks) {
    this.bytes = bytes;
    this.ticks = ticks;
  }

  static boolean isTooFar(BigDecimal secondsFromFirst) {
    return secondsFromFirst.abs().compareTo(BigDecimal.valueOf(MAX_SECONDS)) > 0;
  }

  static long toTicks(BigDecimal seconds) {
    return seconds
        .movePointRight(PICOSECOND_DIGITS)
        .setScale(0, RoundingMode.HALF_EVEN)
        .longValue();
  }

  public int size() {
    return bytes.length;
  }

  public int bytes(int row) {
    return bytes[row];
  }

  /** Returns the time from a row to the next; after the last comes the mean gap. */
  public long gapTicks(int row) {
    return row + 1 < size() ? ticks[row + 1] - ticks[row] : Math.max(1, spanTicks() / (size() - 1));
  }

  /** Returns the time from the first row to the last. */
  public long spanTicks() {
    return ticks[size() - 1] - ticks[0];
  }

  /** Returns its totals, by which a user can tell whether it was read as meant. */
  String describe(Kind kind) {
    return String.format(
        Locale.ROOT,
        "%,d %s of %,d bytes over %s s",
        size(),
        kind == Kind.VIDEO ? "pictures" : "packets",
        Arrays.stream(bytes).asLongStream().sum(),
        BigDecimal.valueOf(spanTicks(), PICOSECOND_DIGITS).stripTrailingZeros().toPlainString());
  }
}
