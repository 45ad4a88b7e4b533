package dev.simkit.ip.tcp;

import dev.simkit.api.state.LongQueue;

/** Tracks the bytes received in order, and the out-of-order blocks beyond them. */
final class ReassemblyBuffer {
  /** The start and end of each out-of-order block, ascending. No two are adjacent. */
  private final LongQueue blocks = new LongQueue();

  private long expected;

  /** Returns the number of the first missing byte. */
  long expected() {
    return expected;
  }

  /** Accepts a range of bytes, and returns whether it was new, in order and with no gap pending. */
  boolean accept(long start, long end) {
    if (start > expected) {
      addBlock(start, end);
      return false;
    }
    boolean inOrder = end > expected && blocks.isEmpty();
    expected = Math.max(expected, end);
    while (!blocks.isEmpty() && blocks.first() <= expected) {
      blocks.remove();
      expected = Math.max(expected, blocks.remove());
    }
    return inOrder;
  }

  private void addBlock(long start, long end) {
    // From the back, where new data lands, skip the blocks that lie wholly after the range.
    int after = blocks.size();
    while (after > 0 && blocks.get(after - 2) > end) {
      after -= 2;
    }
    int first = after;
    long from = start;
    long to = end;
    while (first > 0 && blocks.get(first - 1) >= start) {
      first -= 2;
      from = Math.min(from, blocks.get(first));
      to = Math.max(to, blocks.get(first + 1));
    }
    moveTail(after, first + 2);
    blocks.set(first, from);
    blocks.set(first + 1, to);
  }

  /** Moves the entries from one index onwards so that they start at another. */
  private void moveTail(int from, int to) {
    int length = blocks.size() - from;
    if (to > from) {
      while (blocks.size() < to + length) {
        blocks.add(0);
      }
      for (int i = length - 1; i >= 0; i--) {
        blocks.set(to + i, blocks.get(from + i));
      }
    } else if (to < from) {
      for (int i = 0; i < length; i++) {
        blocks.set(to + i, blocks.get(from + i));
      }
      while (blocks.size() > to + length) {
        blocks.removeLast();
      }
    }
  }
}
