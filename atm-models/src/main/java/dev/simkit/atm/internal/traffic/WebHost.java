package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Event;
import dev.simkit.api.Tally;

/**
 * Sends and receives files, for both ends of {@link WebTraffic}. Nothing is sent again, so a file
 * that loses a cell never completes.
 *
 * <p>A file's size goes straight to the other LP, outside the network and with almost no delay. The
 * original ATM-TN did this, and the loop that it makes is a hard case for conservative kernels.
 */
abstract class WebHost extends AtmHost {
  private static final int FILE_SIZE = FIRST_MODEL_KIND;
  private static final int NEXT_PACKET = FIRST_MODEL_KIND + 1;
  static final int FIRST_SUBCLASS_KIND = FIRST_MODEL_KIND + 2;

  private static final int PACKET_PAYLOAD_BYTES = 1_460;

  final WebTraffic traffic;
  private final Tally sizes = tally("fileBytesReceived");
  private long outgoingFile;
  private long incomingFile;
  private long incomingBytes;
  private long awaitedBytes;

  WebHost(HostConfig host, WebTraffic traffic) {
    super(host);
    this.traffic = traffic;
  }

  /** Handles a file that has arrived whole. A response has the number of its request. */
  abstract void onFile(long number);

  /** Starts a file, and abandons the one before if it is still being sent. */
  final void sendFile(long number, long bytes) {
    outgoingFile = number;
    send(host.peer(), traffic.sizeDelayTicks(), FILE_SIZE, number, bytes);
    // The cells start no sooner than the size arrives, so they cannot overtake it.
    send(self(), traffic.sizeDelayTicks(), NEXT_PACKET, number, bytes);
  }

  @Override
  void handle(Event event) {
    if (event.kind() == FILE_SIZE) {
      incomingFile = event.a();
      incomingBytes = event.b();
      awaitedBytes = event.b();
    } else if (event.a() == outgoingFile) {
      int bytes = (int) Math.min(event.b(), PACKET_PAYLOAD_BYTES);
      sendFrame(TcpTraffic.HEADER_BYTES + bytes, outgoingFile);
      if (event.b() > bytes) {
        send(self(), backlogTicks(), NEXT_PACKET, outgoingFile, event.b() - bytes);
      }
    }
  }

  @Override
  final void onFrame(int bytes, long file) {
    if (file == incomingFile) {
      awaitedBytes -= bytes - TcpTraffic.HEADER_BYTES;
      if (awaitedBytes == 0) {
        sizes.add((double) incomingBytes);
        onFile(file);
      }
    }
  }
}
