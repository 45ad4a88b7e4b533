package dev.simkit.ip.tcp;

import dev.simkit.api.InputException;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Time;

/**
 * The parameters that both ends of a connection share. Start from {@link #of} and change what
 * differs. Each step throws an {@link InputException} if no connection could work with its result.
 */
@ReadOnly
public final class TcpConfig {
  /** The largest payload that fits an IP packet. */
  public static final int MAX_SEGMENT_BYTES = 65_535 - TcpHeader.BYTES;

  /** The largest socket buffer, which is TCP's largest window. */
  public static final int MAX_BUFFER_BYTES = 1 << 30;

  private final int segmentBytes;
  private final int windowBytes;
  private final int initialWindowSegments;
  private final long delayedAckTicks;
  private final Timeouts timeouts;

  record Timeouts(long minTicks, long initialTicks, long maxTicks) {}

  private TcpConfig(
      int segmentBytes,
      int windowBytes,
      int initialWindowSegments,
      long delayedAckTicks,
      Timeouts timeouts) {
    this.segmentBytes = segmentBytes;
    this.windowBytes = windowBytes;
    this.initialWindowSegments = initialWindowSegments;
    this.delayedAckTicks = delayedAckTicks;
    this.timeouts = timeouts;
  }

  /**
   * Returns the usual parameters for a model in picoseconds: both buffers of one size, an initial
   * window of 2, no delayed acknowledgements, and timeouts from 200 ms to 60 s that start at 1 s.
   *
   * @param segmentBytes the largest payload of a segment
   */
  public static TcpConfig of(int segmentBytes, int bufferBytes) {
    checkBytes("segment size", segmentBytes, 1, MAX_SEGMENT_BYTES);
    Timeouts usual = new Timeouts(Time.millis(200), Time.seconds(1), Time.seconds(60));
    return new TcpConfig(segmentBytes, bufferBytes, 2, 0, usual)
        .withBuffers(bufferBytes, bufferBytes);
  }

  /**
   * Returns a copy with these socket buffers.
   *
   * @param sendBytes holds data until it is acknowledged
   * @param receiveBytes holds data until it is in order, and is the window that the receiver offers
   */
  public TcpConfig withBuffers(int sendBytes, int receiveBytes) {
    checkBytes("send buffer", sendBytes, segmentBytes, MAX_BUFFER_BYTES);
    checkBytes("receive buffer", receiveBytes, segmentBytes, MAX_BUFFER_BYTES);
    int window = Math.min(sendBytes, receiveBytes);
    return new TcpConfig(segmentBytes, window, initialWindowSegments, delayedAckTicks, timeouts);
  }

  /** Returns a copy with this congestion window at the start and after a long silence. */
  public TcpConfig withInitialWindow(int segments) {
    if (segments < 1) {
      throw new InputException("TCP's initial window must be at least 1 segment");
    }
    return new TcpConfig(segmentBytes, windowBytes, segments, delayedAckTicks, timeouts);
  }

  /**
   * Returns a copy whose acknowledgements may wait this long for data or a second segment. With 0,
   * every segment is acknowledged at once.
   */
  public TcpConfig withDelayedAck(long ticks) {
    if (ticks < 0) {
      throw new InputException("TCP's acknowledgement delay cannot be negative");
    }
    return new TcpConfig(segmentBytes, windowBytes, initialWindowSegments, ticks, timeouts);
  }

  /**
   * Returns a copy with these retransmission timeouts.
   *
   * @param minTicks the least
   * @param initialTicks the one until a round trip has been measured
   * @param maxTicks the one at which back-off stops
   */
  public TcpConfig withTimeouts(long minTicks, long initialTicks, long maxTicks) {
    if (minTicks <= 0 || initialTicks < minTicks || maxTicks < initialTicks) {
      throw new InputException("TCP's timeouts must be in order: 0 < least <= initial <= greatest");
    }
    Timeouts chosen = new Timeouts(minTicks, initialTicks, maxTicks);
    return new TcpConfig(segmentBytes, windowBytes, initialWindowSegments, delayedAckTicks, chosen);
  }

  /** Returns the largest payload of a segment. */
  public int segmentBytes() {
    return segmentBytes;
  }

  /** Returns the most bytes that can be unacknowledged: the smaller socket buffer. */
  public int windowBytes() {
    return windowBytes;
  }

  int initialWindowSegments() {
    return initialWindowSegments;
  }

  long delayedAckTicks() {
    return delayedAckTicks;
  }

  Timeouts timeouts() {
    return timeouts;
  }

  private static void checkBytes(String what, int bytes, int min, int max) {
    if (bytes < min || bytes > max) {
      throw new InputException(
          "TCP's " + what + " must be from " + min + " to " + max + " bytes, but got " + bytes);
    }
  }
}
