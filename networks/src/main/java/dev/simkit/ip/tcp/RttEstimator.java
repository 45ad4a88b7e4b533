package dev.simkit.ip.tcp;

/** Times one segment at a time, and turns the samples into a retransmission timeout (RFC 6298). */
final class RttEstimator {
  private static final long NOT_TIMING = Long.MAX_VALUE;

  private final TcpConfig config;
  private long timedUpTo = NOT_TIMING;
  private long timedSince;
  private long smoothedTicks = -1;
  private long deviationTicks;
  private long timeoutTicks;

  RttEstimator(TcpConfig config) {
    this.config = config;
    this.timeoutTicks = config.timeouts().initialTicks();
  }

  long timeoutTicks() {
    return timeoutTicks;
  }

  /** Returns the smoothed round-trip time, or 0 before the first sample. */
  long smoothedTicks() {
    return Math.max(0, smoothedTicks);
  }

  /** Notes the first transmission of the bytes before {@code end}. */
  void sent(long now, long end) {
    if (timedUpTo == NOT_TIMING) {
      timedUpTo = end;
      timedSince = now;
    }
  }

  /** Drops the measurement, as its acknowledgement could now answer either copy (Karn's rule). */
  void retransmitted() {
    timedUpTo = NOT_TIMING;
  }

  void acknowledged(long now, long upTo) {
    if (upTo < timedUpTo) {
      return;
    }
    timedUpTo = NOT_TIMING;
    long sample = now - timedSince;
    if (smoothedTicks < 0) {
      smoothedTicks = sample;
      deviationTicks = sample / 2;
    } else {
      deviationTicks += (Math.abs(sample - smoothedTicks) - deviationTicks) / 4;
      smoothedTicks += (sample - smoothedTicks) / 8;
    }
    // On a perfectly steady path the deviation vanishes, and the timer could fire just before the
    // ACK.
    long margin = Math.max(4 * deviationTicks, smoothedTicks / 8);
    timeoutTicks =
        Math.min(
            config.timeouts().maxTicks(),
            Math.max(config.timeouts().minTicks(), smoothedTicks + margin));
  }

  void backOff() {
    timeoutTicks += Math.min(timeoutTicks, config.timeouts().maxTicks() - timeoutTicks);
  }
}
