package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Padded;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The next few slots, sorted by insertion, which is quickest for a short, nearly sorted run. */
final class SortedRun extends Padded {
  private static final int LIMIT = 64;

  /** Insertion is too slow where more than this many slots have nearly the same time. */
  private static final int MAX_NEAR_TIES = 12;

  private final EventBlock events;
  private long[] times = new long[4];
  private int[] slots = new int[4];
  private int[] digitEnds = {};
  private @Nullable RadixSort radixSort;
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
    if (start > 0 && time < times[(start + end) >>> 1]) {
      insertFromFront(time, slot);
      return;
    }
    if (end == times.length) {
      makeRoom();
    }
    insert(end++, time, slot);
  }

  /**
   * An event sent with little or no delay belongs near the front. A later one must be in the run.
   */
  private void insertFromFront(long time, int slot) {
    long[] t = times;
    int[] s = slots;
    int hole = --start;
    while (time > t[hole + 1]
        || (time == t[hole + 1] && !events.winsTie(slot, events, s[hole + 1]))) {
      t[hole] = t[hole + 1];
      s[hole] = s[hole + 1];
      hole++;
    }
    t[hole] = time;
    s[hole] = slot;
  }

  /**
   * Fills an empty run with slots, given newest first, whose times differ only in their lowest
   * bits. A counting sort on the leading ones of those has no branch to mispredict, and leaves
   * insertion little to do.
   *
   * @return false, having done nothing, if too many times are nearly the same for that
   */
  boolean fill(long[] newTimes, int[] newSlots, int count, int lowBits) {
    int digitBits = 33 - Integer.numberOfLeadingZeros(count - 1);
    int mask = (1 << digitBits) - 1;
    int shift = Math.max(0, lowBits - digitBits);
    if (mask >= digitEnds.length) {
      digitEnds = new int[mask + 1];
    }
    reserve(count);
    int[] ends = digitEnds;
    long[] t = times;
    int[] s = slots;
    Arrays.fill(ends, 0, mask + 1, 0);
    int most = 0;
    for (int i = 0; i < count; i++) {
      most = Math.max(most, ++ends[(int) (newTimes[i] >> shift) & mask]);
    }
    if (most > MAX_NEAR_TIES) {
      return false;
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
    return true;
  }

  /**
   * Fills an empty run with slots, given newest first, among which there may be any number of ties.
   * One sender's simultaneous events nearly always come in order; those that are far out of it go
   * to a heap.
   */
  void fillWithTies(int[] newSlots, int count, SlotHeap heap) {
    reserve(count);
    for (int i = 0; i < count; i++) {
      slots[i] = newSlots[count - 1 - i];
    }
    if (radixSort == null) {
      radixSort = new RadixSort(events);
    }
    radixSort.sort(slots, times, count);
    for (int i = 0; i < count; i++) {
      int far = end - MAX_NEAR_TIES;
      if (far >= 0 && times[far] == times[i] && events.winsTie(slots[i], events, slots[far])) {
        heap.add(times[i], slots[i]);
      } else {
        insert(end++, times[i], slots[i]);
      }
    }
  }

  /**
   * Leaves room for later events. A burst gets little, as the event limit assumes of its memory.
   */
  private void reserve(int count) {
    int room = Math.min(count, LIMIT);
    if (count + room > times.length) {
      times = new long[count + 2 * room + count / 8];
      slots = new int[times.length];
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
