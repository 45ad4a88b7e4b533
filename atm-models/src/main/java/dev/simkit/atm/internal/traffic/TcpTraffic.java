package dev.simkit.atm.internal.traffic;

import dev.simkit.api.ReadOnly;
import dev.simkit.atm.internal.cell.Aal5;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.tcp.TcpEndpoint;
import dev.simkit.ip.tcp.TcpHeader;

/**
 * A TCP connection over AAL5.
 *
 * @param forwardBytes what the source sends, or {@link TcpEndpoint#GREEDY}
 * @param reverseBytes what the sink sends, which may be 0
 */
@ReadOnly
public record TcpTraffic(TcpConfig config, long forwardBytes, long reverseBytes)
    implements TrafficModel {
  static final int HEADER_BYTES = Aal5.ENCAPSULATION_BYTES + TcpHeader.BYTES;

  /** The largest segment that fits a frame. */
  public static final int MAX_SEGMENT_BYTES = Aal5.MAX_FRAME_BYTES - HEADER_BYTES;

  @Override
  public AtmHost source(HostConfig host) {
    return new TcpHost(host, config, forwardBytes, reverseBytes == 0);
  }

  @Override
  public AtmHost sink(HostConfig host) {
    return new TcpHost(host, config, reverseBytes, false);
  }

  @Override
  public boolean isTwoWay() {
    return true;
  }
}
