package dev.simkit.ip.tcp;

/**
 * A segment's sequence and acknowledgement numbers in one word. As in real TCP they count bytes and
 * wrap at 32 bits, and each end widens them again from what it expects.
 */
public final class TcpHeader {
  /** The bytes that the TCP and IP headers add to a segment's payload. */
  public static final int BYTES = 40;

  private TcpHeader() {}

  /** Returns the number of the segment's first byte, counted from 0, modulo 2 to the 32. */
  public static long sequence(long header) {
    return header >>> Integer.SIZE;
  }

  /** Returns the number of the next byte that its sender expects, modulo 2 to the 32. */
  public static long acknowledgement(long header) {
    return Integer.toUnsignedLong((int) header);
  }

  static long of(long sequence, long acknowledgement) {
    return sequence << Integer.SIZE | Integer.toUnsignedLong((int) acknowledgement);
  }

  /** Returns the number nearest to {@code expected} that has the low 32 bits of {@code wrapped}. */
  static long widen(long wrapped, long expected) {
    return expected + (int) (wrapped - expected);
  }
}
