package dev.simkit.ip.internal.packet;

import dev.simkit.api.state.LongQueue;

/** A station's FIFO queue of packets to send. The first is the one being transmitted. */
final class InterfaceQueue {
  private static final int WORDS = 3;

  private final LongQueue words = new LongQueue();
  private final int capacityPackets;

  InterfaceQueue(int capacityPackets) {
    this.capacityPackets = capacityPackets;
  }

  int size() {
    return words.size() / WORDS;
  }

  /** Adds a packet at the back, and returns whether there was room. */
  boolean offer(long packet, long header, long sentAt) {
    if (size() == capacityPackets) {
      return false;
    }
    words.add(packet);
    words.add(header);
    words.add(sentAt);
    return true;
  }

  long packet() {
    return words.get(0);
  }

  long header() {
    return words.get(1);
  }

  long sentAt() {
    return words.get(2);
  }

  void removeFirst() {
    for (int i = 0; i < WORDS; i++) {
      words.remove();
    }
  }
}
