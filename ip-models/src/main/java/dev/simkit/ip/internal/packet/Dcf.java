package dev.simkit.ip.internal.packet;

/** The timing of 802.11's distributed coordination function, on 802.11b with the long preamble. */
final class Dcf {
  private static final long MICROSECOND = 1_000_000;

  static final long SLOT = 20 * MICROSECOND;
  static final long SIFS = 10 * MICROSECOND;
  static final long DIFS = SIFS + 2 * SLOT;

  /** From the decision to transmit until the signal starts. It is part of the lookahead. */
  static final long TURNAROUND = 5 * MICROSECOND;

  static final long PREAMBLE = 192 * MICROSECOND;

  /** An acknowledgement is 14 bytes at 1 Mb/s, whatever the rate of the data. */
  static final long ACK = PREAMBLE + 14 * Byte.SIZE * MICROSECOND;

  static final int HEADER_BYTES = 28;
  static final int MIN_WINDOW_SLOTS = 32;
  static final int MAX_WINDOW_SLOTS = 1024;
  static final int MAX_ATTEMPTS = 7;

  private Dcf() {}

  static long frameTicks(int packetBytes, LineRate rate) {
    return PREAMBLE + rate.ticks(HEADER_BYTES + packetBytes);
  }
}
