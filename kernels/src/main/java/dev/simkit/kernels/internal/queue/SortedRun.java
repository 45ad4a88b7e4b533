package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Padded;
import java.util.Arrays;

/** The next few slots, sorted by insertion, which is quickest for a short, nearly sorted run. */
final class SortedRun extends Padded {
  private static final int LIMIT = 64;

  private final EventBlock events;
  private long[] times = new long[4];
  private int[] slots = new int[4];
  private int[] digitEnds = {};
  private int start;
  private int end;

  SortedRun(EventBlock events) {
    this.events = events;
  }

  int size() {
    return end - start;
  }

  boolean isEmpty() {
    return start == end;
  }

  boolean isFull() {
    return end - start >= LIMIT;
  }

  int first() {
    return slots[start];
  }

  long firstTime() {
    return times[start];
  }

  void removeFirst() {
    if (++start == end) {
      start = 0;
      end = 0;
    }
  }

  void add(long time, int slot) {
    if (end == times.length) {
      makeRoom();
    }
    insert(end++, time, slot);
  }

  /**
   * Fills an empty run with slots, given newest first, whose times differ only in their lowest
   * bits. A counting sort on the leading ones of those has no branch to mispredict, and leaves
   * insertion little to do.
   */
  void fill(long[] newTimes, int[] newSlots, int count, int lowBits) {
    int digitBits = 33 - Integer.numberOfLeadingZeros(count - 1);
    int mask = (1 << digitBits) - 1;
    int shift = Math.max(0, lowBits - digitBits);
    if (mask >= digitEnds.length) {
      digitEnds = new int[mask + 1];
    }
    if (mask >= times.length) {
      times = new long[mask + 1];
      slots = new int[mask + 1];
    }
    int[] ends = digitEnds;
    long[] t = times;
    int[] s = slots;
    Arrays.fill(ends, 0, mask + 1, 0);
    for (int i = 0; i < count; i++) {
      ends[(int) (newTimes[i] >> shift) & mask]++;
    }
    for (int digit = 0, total = 0; digit <= mask; digit++) {
      total += ends[digit];
      ends[digit] = total;
    }
    for (int i = 0; i < count; i++) {
      int place = --ends[(int) (newTimes[i] >> shift) & mask];
      t[place] = newTimes[i];
      s[place] = newSlots[i];
    }
    end = count;
    for (int i = 1; i < count; i++) {
      if (t[i] <= t[i - 1]) {
        insert(i, t[i], s[i]);
      }
    }
  }

  /** Puts a slot in its place among those before a position, which is overwritten. */
  private void insert(int position, long time, int slot) {
    long[] t = times;
    int[] s = slots;
    int hole = position;
    while (hole > start
        && (time < t[hole - 1]
            || (time == t[hole - 1] && events.winsTie(slot, events, s[hole - 1])))) {
      t[hole] = t[hole - 1];
      s[hole] = s[hole - 1];
      hole--;
    }
    t[hole] = time;
    s[hole] = slot;
  }

  private void makeRoom() {
    int size = size();
    if (4 * size > times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
      slots = Arrays.copyOf(slots, times.length);
    }
    System.arraycopy(times, start, times, 0, size);
    System.arraycopy(slots, start, slots, 0, size);
    start = 0;
    end = size;
  }
}
