package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;
import java.util.Arrays;

/**
 * Sorts slots by time and rank, at a cost that ties do not raise. It is stable, and looks only at
 * the bits in which the keys differ.
 */
final class RadixSort {
  private static final int MAX_DIGIT_BITS = 11;

  private final EventBlock events;
  private int[] starts = {};
  private long[] keys = {};
  private long[] spareKeys = {};
  private int[] order = {};
  private int[] spareOrder = {};

  RadixSort(EventBlock events) {
    this.events = events;
  }

  /** Sorts the first slots of an array, and puts their times in another. */
  void sort(int[] slots, long[] times, int count) {
    if (count > keys.length) {
      int capacity = count + count / 8;
      keys = new long[capacity];
      spareKeys = new long[capacity];
      order = new int[capacity];
      spareOrder = new int[capacity];
    }
    for (int i = 0; i < count; i++) {
      order[i] = slots[i];
      keys[i] = events.rank(slots[i]);
    }
    sortByKeys(count);
    for (int i = 0; i < count; i++) {
      keys[i] = events.time(order[i]);
    }
    sortByKeys(count);
    System.arraycopy(order, 0, slots, 0, count);
    System.arraycopy(keys, 0, times, 0, count);
  }

  private void sortByKeys(int count) {
    long differing = 0;
    for (int i = 1; i < count; i++) {
      differing |= keys[i] ^ keys[0];
    }
    int digitBits = Math.min(MAX_DIGIT_BITS, 32 - Integer.numberOfLeadingZeros(count));
    while (differing != 0) {
      int shift = Long.numberOfTrailingZeros(differing);
      long digit = differing >>> shift & ((1 << digitBits) - 1);
      int mask = 2 * (int) Long.highestOneBit(digit) - 1;
      sortByDigit(count, shift, mask);
      differing &= ~((long) mask << shift);
    }
  }

  private void sortByDigit(int count, int shift, int mask) {
    if (mask >= starts.length) {
      starts = new int[mask + 1];
    }
    int[] next = starts;
    long[] fromKeys = keys;
    long[] toKeys = spareKeys;
    int[] from = order;
    int[] to = spareOrder;
    Arrays.fill(next, 0, mask + 1, 0);
    for (int i = 0; i < count; i++) {
      next[(int) (fromKeys[i] >> shift) & mask]++;
    }
    for (int digit = 0, total = 0; digit <= mask; digit++) {
      int size = next[digit];
      next[digit] = total;
      total += size;
    }
    for (int i = 0; i < count; i++) {
      int place = next[(int) (fromKeys[i] >> shift) & mask]++;
      toKeys[place] = fromKeys[i];
      to[place] = from[i];
    }
    keys = toKeys;
    spareKeys = fromKeys;
    order = to;
    spareOrder = from;
  }
}
