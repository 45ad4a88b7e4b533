package dev.simkit.ip.tcp;

import dev.simkit.api.ModelException;
import dev.simkit.api.Time;
import dev.simkit.api.Timer;

/**
 * One end of a TCP connection, which both sends and receives. An LP keeps it in a field and passes
 * on three kinds of event:
 *
 * <pre>{@code
 * tcp = new TcpEndpoint(config, carrier, timer(TIMEOUT), timer(ACK_DELAY));
 * tcp.write(now(), TcpEndpoint.GREEDY);
 *
 * switch (event.kind()) {
 *   case SEGMENT -> tcp.receive(now(), event.a(), (int) event.b());
 *   case TIMEOUT -> tcp.onTimeout(now());
 *   case ACK_DELAY -> tcp.onAckDelay();
 * }
 * }</pre>
 *
 * <p>Its counts cover the whole run, the warm-up period included.
 */
public final class TcpEndpoint {
  /** A number of bytes to {@link #write} that never runs out. */
  public static final long GREEDY = Long.MAX_VALUE;

  private final TcpReceiver receiver;
  private final NewRenoSender sender;

  /**
   * Makes an established end with nothing to send.
   *
   * @param config the same at both ends
   * @param timeout a timer of the owner's, whose events go to {@link #onTimeout}
   * @param ackDelay another, whose events go to {@link #onAckDelay}
   */
  public TcpEndpoint(TcpConfig config, TcpCarrier carrier, Timer timeout, Timer ackDelay) {
    receiver = new TcpReceiver(config, carrier, ackDelay);
    sender = new NewRenoSender(config, receiver, timeout);
  }

  /**
   * Adds bytes to the stream, and sends what the windows allow. What does not fit the send buffer
   * waits in the application.
   */
  public void write(long now, long bytes) {
    if (bytes < 0) {
      throw new ModelException("TCP cannot write " + bytes + " bytes");
    }
    sender.write(now, bytes);
  }

  /** Handles a segment that the other end gave to its {@link TcpCarrier}. */
  public void receive(long now, long header, int payloadBytes) {
    if (payloadBytes > 0 && !receiver.accept(header, payloadBytes)) {
      // While there is a gap, send a pure ACK at once, so that the sender can count duplicates.
      receiver.transmit(sender.next(), 0);
    }
    sender.onAcknowledgement(now, header, payloadBytes == 0);
    if (payloadBytes > 0) {
      receiver.acknowledgePending(sender.next());
    }
  }

  /** Handles an event of the retransmission timer. */
  public void onTimeout(long now) {
    sender.onTimeout(now);
  }

  /** Handles an event of the timer for delayed acknowledgements. */
  public void onAckDelay() {
    receiver.transmit(sender.next(), 0);
  }

  /** Returns whether every byte written so far has been acknowledged. */
  public boolean isFinished() {
    return sender.isFinished();
  }

  /** Returns the bytes written here that the other end has acknowledged. */
  public long bytesAcked() {
    return sender.acknowledged();
  }

  /** Returns the bytes that have arrived here in order. */
  public long bytesReceived() {
    return receiver.bytesReceived();
  }

  /** Returns the acknowledged bits a second, over a transfer that has lasted this long. */
  public double goodputBitsPerSecond(double seconds) {
    return seconds > 0 ? 8 * (double) bytesAcked() / seconds : 0;
  }

  /** Returns how many segments repeated bytes that had been sent before. */
  public long retransmissions() {
    return sender.retransmissions();
  }

  /** Returns how often the retransmission timer has fired. */
  public long timeouts() {
    return sender.timeouts();
  }

  /** Returns the congestion window, without its inflation during recovery. */
  public long congestionWindowBytes() {
    return sender.congestionWindowBytes();
  }

  /** Returns the smoothed round-trip time, or 0 before the first sample. */
  public long roundTripTicks() {
    return sender.roundTripTicks();
  }

  /** Returns the smoothed round-trip time, or NaN before the first sample. */
  public double roundTripSeconds() {
    return sender.roundTripTicks() > 0 ? Time.toSeconds(sender.roundTripTicks()) : Double.NaN;
  }
}
