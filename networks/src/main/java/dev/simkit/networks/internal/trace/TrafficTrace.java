package dev.simkit.networks.internal.trace;

import dev.simkit.api.ReadOnly;

/** Frames or packets in the order of sending, each with its size and the time until the next. */
@ReadOnly
public final class TrafficTrace {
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
}
