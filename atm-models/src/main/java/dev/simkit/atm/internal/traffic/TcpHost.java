package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Event;
import dev.simkit.api.Results;
import dev.simkit.api.Time;
import dev.simkit.ip.tcp.TcpCarrier;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.tcp.TcpEndpoint;

/** One end of {@link TcpTraffic}. Each segment is a frame, so one lost cell loses the segment. */
final class TcpHost extends AtmHost implements TcpCarrier {
  private static final int TIMEOUT = FIRST_MODEL_KIND;
  private static final int ACK_DELAY = FIRST_MODEL_KIND + 1;

  private final TcpEndpoint tcp;
  private final long bytesToSend;
  private final boolean releasesWhenDone;
  private long finishedAt = -1;

  TcpHost(HostConfig host, TcpConfig config, long bytesToSend, boolean releasesWhenDone) {
    super(host);
    this.bytesToSend = bytesToSend;
    this.releasesWhenDone = releasesWhenDone;
    tcp = new TcpEndpoint(config, this, timer(TIMEOUT), timer(ACK_DELAY));
  }

  @Override
  void begin() {
    tcp.write(now(), bytesToSend);
  }

  @Override
  public void transmit(long header, int payloadBytes) {
    sendFrame(TcpTraffic.HEADER_BYTES + payloadBytes, header);
  }

  @Override
  void onFrame(int bytes, long header) {
    tcp.receive(now(), header, bytes - TcpTraffic.HEADER_BYTES);
    if (finishedAt < 0 && tcp.bytesAcked() == bytesToSend) {
      finishedAt = now();
      if (releasesWhenDone) {
        release();
      }
    }
  }

  @Override
  void handle(Event event) {
    if (event.kind() == TIMEOUT) {
      tcp.onTimeout(now());
    } else {
      tcp.onAckDelay();
    }
  }

  @Override
  protected void report(Results out) {
    super.report(out);
    out.count("bytesReceived", tcp.bytesReceived());
    out.total("bytesAcked", tcp.bytesAcked());
    if (bytesToSend > 0 && connectedAt() >= 0) {
      long end = finishedAt >= 0 ? finishedAt : Math.min(now(), host.schedule().stopTicks());
      double seconds = Time.toSeconds(end - connectedAt());
      out.count("bytesAcked", tcp.bytesAcked());
      out.value("goodputBitsPerSecond", tcp.goodputBitsPerSecond(seconds));
      out.count("retransmissions", tcp.retransmissions());
      out.count("timeouts", tcp.timeouts());
      out.value("roundTripSeconds", tcp.roundTripSeconds());
    }
  }
}
