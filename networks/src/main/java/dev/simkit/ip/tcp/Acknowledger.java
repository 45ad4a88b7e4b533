package dev.simkit.ip.tcp;

import dev.simkit.api.Timer;

/** Stamps each outgoing segment with what has arrived, and sends a bare one when none goes. */
final class Acknowledger {
  private final TcpConfig config;
  private final TcpCarrier carrier;
  private final Timer delay;
  private final Reassembly received = new Reassembly();
  private int segmentsOwed;

  Acknowledger(TcpConfig config, TcpCarrier carrier, Timer delay) {
    this.config = config;
    this.carrier = carrier;
    this.delay = delay;
  }

  long bytesReceived() {
    return received.expected();
  }

  /**
   * Takes in a segment's data, and returns whether its acknowledgement may wait or ride on data.
   */
  boolean accept(long header, int payloadBytes) {
    long start = TcpHeader.widen(TcpHeader.sequence(header), received.expected());
    segmentsOwed++;
    return received.accept(start, start + payloadBytes);
  }

  /** Acknowledges what no data segment has, now or after the delay. */
  void settle(long sequence) {
    if (segmentsOwed == 1 && config.delayedAckTicks() > 0) {
      delay.set(config.delayedAckTicks());
    } else if (segmentsOwed > 0) {
      transmit(sequence, 0);
    }
  }

  void transmit(long sequence, int payloadBytes) {
    segmentsOwed = 0;
    delay.cancel();
    carrier.transmit(TcpHeader.of(sequence, received.expected()), payloadBytes);
  }
}
