package dev.simkit.ip.tcp;

/** Whatever takes segments to the other end of a connection. It may lose, delay or reorder them. */
public interface TcpCarrier {
  /**
   * Sends a segment, whose two values the far LP gives to {@link TcpEndpoint#receive}. This must
   * not call back into the endpoint.
   *
   * @param header the sequence and acknowledgement numbers, as {@link TcpHeader} packs them
   * @param payloadBytes 0 for a bare acknowledgement, and at most {@link TcpConfig#segmentBytes};
   *     on the wire, {@link TcpHeader#BYTES} come on top
   */
  void transmit(long header, int payloadBytes);
}
