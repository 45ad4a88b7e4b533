package dev.simkit.ip.tcp;

/** The congestion window: slow start, congestion avoidance, and its reduction after a loss. */
final class CongestionWindow {
  private final TcpConfig config;

  /** Not whole, as a large window grows by a fraction of a byte for each acknowledgement. */
  private double bytes;

  private long thresholdBytes;

  CongestionWindow(TcpConfig config) {
    this.config = config;
    this.bytes = initialBytes();
    this.thresholdBytes = config.windowBytes();
  }

  long bytes() {
    return (long) bytes;
  }

  /** Opens by a segment for each acknowledgement below the threshold, and for each window above. */
  void grow(long ackedBytes) {
    double segment = config.segmentBytes();
    double step =
        bytes < (double) thresholdBytes
            ? Math.min((double) ackedBytes, segment)
            : segment * segment / bytes;
    bytes = Math.min(bytes + step, config.windowBytes());
  }

  /** Halves, after a loss. As in BSD and ns-2, the threshold is whole segments, two at least. */
  void halve() {
    int segment = config.segmentBytes();
    bytes = Math.max(bytes / 2, segment);
    thresholdBytes = Math.max(2, bytes() / segment) * segment;
  }

  /** Falls to one segment, after a timeout. */
  void resetToOneSegment() {
    bytes = config.segmentBytes();
  }

  /** Shrinks to at most the initial window, after an idle period. */
  void restart() {
    bytes = Math.min(bytes, initialBytes());
  }

  private double initialBytes() {
    return (double) config.initialWindowSegments() * config.segmentBytes();
  }
}
