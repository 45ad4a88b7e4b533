package dev.simkit.networks.internal.file;

import dev.simkit.ip.tcp.TcpConfig;

/** Reads the keys that set a TCP connection's parameters. */
public final class TcpConfigReader {
  private TcpConfigReader() {}

  public static TcpConfig read(ItemFields fields, int maxSegmentBytes) {
    return TcpConfig.of(
            (int) fields.bytes("segment", 1, maxSegmentBytes), TcpConfig.MAX_BUFFER_BYTES)
        .withBuffers(
            (int) fields.bytes("send-buffer", 1, TcpConfig.MAX_BUFFER_BYTES),
            (int) fields.bytes("receive-buffer", 1, TcpConfig.MAX_BUFFER_BYTES))
        .withInitialWindow((int) fields.count("initial-window", 1, 10_000))
        .withDelayedAck(fields.duration("ack-delay", 0))
        .withTimeouts(
            fields.duration("min-timeout", 1),
            fields.duration("initial-timeout", 1),
            fields.duration("max-timeout", 1));
  }
}
