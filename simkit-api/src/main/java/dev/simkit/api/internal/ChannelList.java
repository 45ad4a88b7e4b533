package dev.simkit.api.internal;

import java.util.Arrays;

/**
 * Channels as a model declares them: in any order, and perhaps repeated. There may be many
 * millions.
 */
final class ChannelList {
  private int[] senders = new int[16];
  private int[] receivers = new int[16];
  private long[] lookaheads = new long[16];
  private int size;

  void add(int from, int to, long lookaheadTicks) {
    if (size == senders.length) {
      int capacity = size + size / 2;
      senders = Arrays.copyOf(senders, capacity);
      receivers = Arrays.copyOf(receivers, capacity);
      lookaheads = Arrays.copyOf(lookaheads, capacity);
    }
    senders[size] = from;
    receivers[size] = to;
    lookaheads[size++] = lookaheadTicks;
  }

  int size() {
    return size;
  }

  long lookahead(int index) {
    return lookaheads[index];
  }

  /**
   * Returns, for each channel, its receiver in the high half of a word and its index in the low, in
   * order of sender and then receiver. It sorts by counting, and then each sender's own.
   *
   * @param ends zeros, one more than there are LPs; it gets where each sender's channels end
   */
  long[] sorted(int[] ends) {
    for (int i = 0; i < size; i++) {
      ends[senders[i] + 1]++;
    }
    for (int lp = 1; lp < ends.length; lp++) {
      ends[lp] += ends[lp - 1];
    }
    long[] sorted = new long[size];
    for (int i = 0; i < size; i++) {
      sorted[ends[senders[i]]++] = (long) receivers[i] << 32 | i;
    }
    for (int lp = 0; lp < ends.length - 1; lp++) {
      Arrays.sort(sorted, lp == 0 ? 0 : ends[lp - 1], ends[lp]);
    }
    return sorted;
  }
}
