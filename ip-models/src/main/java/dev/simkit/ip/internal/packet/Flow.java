package dev.simkit.ip.internal.packet;

import dev.simkit.api.ReadOnly;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.tcp.TcpEndpoint;
import dev.simkit.ip.tcp.TcpHeader;
import dev.simkit.networks.internal.trace.TrafficTrace;

/** Traffic from one node to another. */
@ReadOnly
public sealed interface Flow {
  /** The most flows that may start or end at one node. */
  int MAX_AT_NODE = IpNode.MAX_AGENTS;

  /** The stop time of a flow that goes on to the end of the run. */
  long NEVER = Long.MAX_VALUE;

  /** Returns the name that starts the names of its results. */
  String name();

  int from();

  int to();

  StartTime start();

  /** Returns a size on the wire that no packet from sender to receiver is below. */
  int smallestPacketBytes();

  /** Packets of one size, headers included, at a constant interval, before a stop time. */
  @ReadOnly
  record Udp(
      String name,
      int from,
      int to,
      StartTime start,
      int packetBytes,
      long intervalTicks,
      long stopTicks)
      implements Flow {
    public Udp(
        String name, int from, int to, StartTime start, int packetBytes, long intervalTicks) {
      this(name, from, to, start, packetBytes, intervalTicks, NEVER);
    }

    @Override
    public int smallestPacketBytes() {
      return packetBytes;
    }
  }

  /**
   * A recorded trace, replayed over UDP before a stop time.
   *
   * @param packetBytes the largest packet on the wire; a larger row is cut into several
   * @param headerBytes what each packet adds to its part of a row
   * @param repeats whether it starts again after its last row
   */
  @ReadOnly
  record Replay(
      String name,
      int from,
      int to,
      StartTime start,
      TrafficTrace trace,
      int packetBytes,
      int headerBytes,
      boolean repeats,
      long stopTicks)
      implements Flow {
    @Override
    public int smallestPacketBytes() {
      return headerBytes + 1;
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
