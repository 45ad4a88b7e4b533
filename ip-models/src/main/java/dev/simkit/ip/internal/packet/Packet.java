package dev.simkit.ip.internal.packet;

/** A packet's first word: its hop in the {@link ForwardingTable}, and its size on the wire. */
final class Packet {
  private Packet() {}

  static long of(int hop, int bytes) {
    return (long) bytes << Integer.SIZE | hop;
  }

  static int hop(long packet) {
    return (int) packet;
  }

  static int bytes(long packet) {
    return (int) (packet >>> Integer.SIZE);
  }

  /** Returns the packet as the next node on its route will see it. */
  static long atNextHop(long packet) {
    return packet + 1;
  }
}
