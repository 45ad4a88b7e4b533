package dev.simkit.kernels.contract;

import java.util.List;

/** Objects that a random LP keeps, sends and finds again by identity. Equal ones abound. */
final class Tickets {
  private static final int KEPT = 4;

  private final Object[] kept = new Object[KEPT];

  /** It is equal only to itself. */
  static final class Ticket {}

  /** It is equal to many, but compared with {@code ==}. */
  record Receipt(int shade) {}

  record Envelope(List<Object> contents) {}

  /** Returns a payload with an object that it keeps, which is often new. */
  Envelope draw(long bits) {
    int place = Math.floorMod(bits, KEPT);
    if (kept[place] == null || (bits & 16) == 0) {
      kept[place] = (bits & 32) == 0 ? new Ticket() : new Receipt(place % 2);
    }
    return new Envelope(List.of(kept[place]));
  }

  /** Returns the places, as bits, that have what has come; and may keep that. */
  @SuppressWarnings("ReferenceEquality")
  int receive(Envelope envelope, long bits) {
    Object item = envelope.contents.get(0);
    int found = 0;
    for (int place = 0; place < KEPT; place++) {
      boolean same = item.equals(kept[place]);
      if (item instanceof Receipt one && kept[place] instanceof Receipt other) {
        same = one == other;
      }
      found |= same ? 1 << place : 0;
    }
    if ((bits & 16) == 0) {
      kept[Math.floorMod(bits, KEPT)] = item;
    }
    return found;
  }
}
