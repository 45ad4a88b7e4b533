package dev.simkit.ip.tcp;

import dev.simkit.api.Timer;

/** Receives data and acknowledges it: on outgoing data if there is any, or else in a pure ACK. */
final class TcpReceiver {
  private final TcpConfig config;
  private final TcpCarrier carrier;
  private final Timer delay;
  private final ReassemblyBuffer received = new ReassemblyBuffer();
  private int unackedSegments;

  TcpReceiver(TcpConfig config, TcpCarrier carrier, Timer delay) {
    this.config = config;
    this.carrier = carrier;
    this.delay = delay;
  }

  long bytesReceived() {
    return received.expected();
  }

  /** Accepts a segment's data, and returns whether its ACK may be delayed or piggybacked. */
  boolean accept(long header, int payloadBytes) {
    long start = TcpHeader.widen(TcpHeader.sequence(header), received.expected());
    unackedSegments++;
    return received.accept(start, start + payloadBytes);
  }

  /** Acknowledges, now or after the delay, whatever no outgoing segment has acknowledged. */
  void acknowledgePending(long sequence) {
    if (unackedSegments == 1 && config.delayedAckTicks() > 0) {
      delay.set(config.delayedAckTicks());
    } else if (unackedSegments > 0) {
      transmit(sequence, 0);
    }
  }

  void transmit(long sequence, int payloadBytes) {
    unackedSegments = 0;
    delay.cancel();
    carrier.transmit(TcpHeader.of(sequence, received.expected()), payloadBytes);
  }
}
