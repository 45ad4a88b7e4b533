package dev.simkit.ip.internal.packet;

import dev.simkit.api.ReadOnly;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.tcp.TcpEndpoint;
import dev.simkit.ip.tcp.TcpHeader;

/** Traffic from one node to another. */
@ReadOnly
public sealed interface Flow {
  /** Returns the name that starts the names of its results. */
  String name();

  int from();

  int to();

  StartTime start();

  /** Returns the size on the wire of the smallest packet that goes from sender to receiver. */
  int smallestPacketBytes();

  /** Packets of one size, headers included, at a constant interval. */
  @ReadOnly
  record Udp(String name, int from, int to, StartTime start, int packetBytes, long intervalTicks)
      implements Flow {
    @Override
    public int smallestPacketBytes() {
      return packetBytes;
    }
  }

  /** A transfer of some bytes, or of {@link TcpEndpoint#GREEDY}. */
  @ReadOnly
  record Tcp(String name, int from, int to, StartTime start, TcpConfig config, long bytes)
      implements Flow {
    @Override
    public int smallestPacketBytes() {
      long rest = bytes == TcpEndpoint.GREEDY ? 0 : bytes % config.segmentBytes();
      return TcpHeader.BYTES + (rest == 0 ? config.segmentBytes() : (int) rest);
    }
  }
}
