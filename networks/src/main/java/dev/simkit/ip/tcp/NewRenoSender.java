package dev.simkit.ip.tcp;

import dev.simkit.api.Timer;

/** The sending half of a connection: the sliding window, and recovery from loss. */
final class NewRenoSender {
  private static final int DUPLICATES_FOR_LOSS = 3;

  /** Segments let out by one acknowledgement during recovery, which keeps it from bursting. */
  private static final int RECOVERY_BURST = 2;

  private final TcpConfig config;
  private final TcpReceiver out;
  private final Timer retransmission;
  private final CongestionWindow window;
  private final RttEstimator rtt;

  // Byte numbers: acknowledged <= next <= highest <= written. A timeout pulls `next` back.
  private long acknowledged;
  private long next;
  private long highest;
  private long written;

  /** The value of {@code highest} at the last loss: what was sent before is one loss event. */
  private long recoveryPoint = -1;

  private boolean recovering;
  private boolean partlyRecovered;
  private boolean timedOut;
  private int duplicates;

  /** Bytes beyond the window that may be out, as duplicates show that others have arrived. */
  private long inflationBytes;

  private long idleSince;
  private long retransmissions;
  private long timeouts;

  NewRenoSender(TcpConfig config, TcpReceiver out, Timer retransmission) {
    this.config = config;
    this.out = out;
    this.retransmission = retransmission;
    this.window = new CongestionWindow(config);
    this.rtt = new RttEstimator(config);
  }

  void write(long now, long bytes) {
    if (isFinished() && now - idleSince > rtt.timeoutTicks()) {
      window.restart();
    }
    written += Math.min(bytes, Long.MAX_VALUE - written);
    fillWindow(now);
  }

  /** Handles a segment's acknowledgement number. Only a bare segment can count as a duplicate. */
  void onAcknowledgement(long now, long header, boolean bare) {
    long upTo = TcpHeader.widen(TcpHeader.acknowledgement(header), acknowledged);
    if (upTo > acknowledged) {
      advance(now, upTo);
    } else if (upTo == acknowledged && bare && highest > acknowledged) {
      onDuplicate(now);
    }
    fillWindow(now);
  }

  void onTimeout(long now) {
    timeouts++;
    if (!timedOut) {
      window.halve();
    }
    timedOut = true;
    window.resetToOneSegment();
    rtt.backOff();
    recoveryPoint = highest;
    leaveRecovery();
    next = acknowledged;
    fillWindow(now);
  }

  private void advance(long now, long upTo) {
    long newBytes = upTo - acknowledged;
    acknowledged = upTo;
    next = Math.max(next, upTo);
    timedOut = false;
    rtt.acknowledged(now, upTo);
    if (recovering && upTo < recoveryPoint) {
      repairNextHole(now, newBytes);
      return;
    }
    leaveRecovery();
    window.grow(newBytes);
    if (acknowledged == highest) {
      retransmission.cancel();
      idleSince = now;
    } else {
      retransmission.set(rtt.timeoutTicks());
    }
  }

  private void onDuplicate(long now) {
    duplicates++;
    if (recovering || duplicates < DUPLICATES_FOR_LOSS) {
      // A segment has left the network, so another may enter. Before recovery: limited transmit.
      inflationBytes += config.segmentBytes();
    } else if (duplicates == DUPLICATES_FOR_LOSS && acknowledged > recoveryPoint) {
      recovering = true;
      recoveryPoint = highest;
      window.halve();
      inflationBytes = (long) DUPLICATES_FOR_LOSS * config.segmentBytes();
      retransmission.set(rtt.timeoutTicks());
      transmit(now, acknowledged, segmentAt(acknowledged, highest));
    }
  }

  /** Only the first hole restarts the timer, so a window with many ends in a slow start. */
  private void repairNextHole(long now, long newBytes) {
    inflationBytes += (newBytes >= config.segmentBytes() ? config.segmentBytes() : 0) - newBytes;
    if (!partlyRecovered) {
      partlyRecovered = true;
      retransmission.set(rtt.timeoutTicks());
    }
    transmit(now, acknowledged, segmentAt(acknowledged, highest));
  }

  private void leaveRecovery() {
    recovering = false;
    partlyRecovered = false;
    duplicates = 0;
    inflationBytes = 0;
  }

  private void fillWindow(long now) {
    long limit = acknowledged + Math.min(window.bytes() + inflationBytes, config.windowBytes());
    for (int burst = 0; next < written && (!recovering || burst < RECOVERY_BURST); burst++) {
      int bytes = segmentAt(next, written);
      if (next + bytes > limit) {
        return;
      }
      transmit(now, next, bytes);
      next += bytes;
    }
  }

  private int segmentAt(long start, long end) {
    return (int) Math.min(config.segmentBytes(), end - start);
  }

  private void transmit(long now, long start, int bytes) {
    if (start < highest) {
      retransmissions++;
      rtt.retransmitted();
    } else {
      rtt.sent(now, start + bytes);
    }
    highest = Math.max(highest, start + bytes);
    if (!retransmission.isSet()) {
      retransmission.set(rtt.timeoutTicks());
    }
    out.transmit(start, bytes);
  }

  boolean isFinished() {
    return acknowledged == written;
  }

  long acknowledged() {
    return acknowledged;
  }

  long next() {
    return next;
  }

  long retransmissions() {
    return retransmissions;
  }

  long timeouts() {
    return timeouts;
  }

  long congestionWindowBytes() {
    return window.bytes();
  }

  long roundTripTicks() {
    return rtt.smoothedTicks();
  }
}
