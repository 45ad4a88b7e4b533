package dev.simkit.atm.internal.cell;

import dev.simkit.api.Time;

/**
 * The layout of a cell in an event: word {@code a} is the header, {@code b} the time at which the
 * source began to transmit it, and {@code c} a word of payload.
 *
 * <p>From its low end, the header holds the label, the service class, four flags and the cell's
 * number in its circuit.
 */
public final class Cell {
  /** The kind of the event that a cell is. LPs number their own kinds from 1. */
  public static final int KIND = 0;

  public static final int BITS = 53 * 8;
  public static final int MAX_LABELS = 1 << 24;

  /** The cell loss priority bit: this cell is to be dropped first. */
  public static final long TAGGED = 1L << 27;

  /** Marks a cell of an AAL5 frame. */
  public static final long FRAMED = 1L << 28;

  /** Marks a frame's first cell. Only receivers read it, in place of checking a real CRC. */
  public static final long FIRST = 1L << 29;

  /** Marks a frame's last cell. */
  public static final long LAST = 1L << 30;

  private static final int CLASS_SHIFT = 24;
  private static final int NUMBER_SHIFT = 31;
  private static final long NUMBER_MASK = -1L >>> NUMBER_SHIFT;

  private Cell() {}

  /** Returns the header that a circuit's cells share. */
  @SuppressWarnings("EnumOrdinal") // The order of the classes is their priority.
  public static long header(int label, ServiceClass serviceClass) {
    return label | (long) serviceClass.ordinal() << CLASS_SHIFT;
  }

  /** Returns the label, which is the index of the cell's current hop in {@link SwitchingTable}. */
  public static int label(long header) {
    return (int) header & (MAX_LABELS - 1);
  }

  /** Swaps the label for that of the next hop. */
  public static long withNextLabel(long header) {
    return header + 1;
  }

  /** Returns the ordinal of the cell's {@link ServiceClass}. */
  public static int serviceClass(long header) {
    return (int) (header >>> CLASS_SHIFT) & 7;
  }

  public static boolean isSignalling(long header) {
    return serviceClass(header) == 0;
  }

  /** Returns whether the cell has any of these flags. */
  public static boolean has(long header, long flags) {
    return (header & flags) != 0;
  }

  /** Returns whether the payload word means anything, as it does at either end of a frame. */
  public static boolean hasPayload(long header) {
    return has(header, FIRST | LAST);
  }

  /** Puts the cell's number, which may wrap, into a header that has none. */
  public static long withNumber(long header, long number) {
    return header | number << NUMBER_SHIFT;
  }

  /** Returns how many cells are missing before this one, given the number that was expected. */
  public static long gap(long header, long expectedNumber) {
    return ((header >>> NUMBER_SHIFT) - expectedNumber) & NUMBER_MASK;
  }

  /** Returns the time that a cell takes at this rate. */
  public static long ticksAt(double bitsPerSecond) {
    return Time.seconds(BITS / bitsPerSecond);
  }
}
