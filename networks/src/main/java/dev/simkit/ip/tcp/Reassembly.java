package dev.simkit.ip.tcp;

import dev.simkit.api.state.LongQueue;

/** The receiving half of a connection: the bytes that are in order, and the islands beyond them. */
final class Reassembly {
  /** The start and end of each island, in rising order. Islands never touch. */
  private final LongQueue islands = new LongQueue();

  private long expected;

  /** Returns the number of the first missing byte. */
  long expected() {
    return expected;
  }

  /** Takes in a range of bytes, and returns whether it was simply the next, with no gap about. */
  boolean accept(long start, long end) {
    if (start > expected) {
      addIsland(start, end);
      return false;
    }
    boolean routine = end > expected && islands.isEmpty();
    expected = Math.max(expected, end);
    while (!islands.isEmpty() && islands.first() <= expected) {
      islands.remove();
      expected = Math.max(expected, islands.remove());
    }
    return routine;
  }

  private void addIsland(long start, long end) {
    // From the back, where new data lands, skip the islands that lie wholly after the range.
    int after = islands.size();
    while (after > 0 && islands.get(after - 2) > end) {
      after -= 2;
    }
    int first = after;
    long from = start;
    long to = end;
    while (first > 0 && islands.get(first - 1) >= start) {
      first -= 2;
      from = Math.min(from, islands.get(first));
      to = Math.max(to, islands.get(first + 1));
    }
    moveTail(after, first + 2);
    islands.set(first, from);
    islands.set(first + 1, to);
  }

  /** Moves the entries from one index onwards so that they start at another. */
  private void moveTail(int from, int to) {
    int length = islands.size() - from;
    if (to > from) {
      while (islands.size() < to + length) {
        islands.add(0);
      }
      for (int i = length - 1; i >= 0; i--) {
        islands.set(to + i, islands.get(from + i));
      }
    } else if (to < from) {
      for (int i = 0; i < length; i++) {
        islands.set(to + i, islands.get(from + i));
      }
      while (islands.size() > to + length) {
        islands.removeLast();
      }
    }
  }
}
