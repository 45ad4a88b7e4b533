package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import java.util.Arrays;

/** A 4-ary heap of slots. Times are kept inline, so only a tie looks at the events themselves. */
final class SlotHeap extends Padded {
  private final EventBlock events;
  private long[] times = {EventKey.NEVER};
  private int[] slots = {EventList.NONE};
  private int size;

  // Copies of the root, which the calendar reads for every event.
  private long firstTime = EventKey.NEVER;
  private int first = EventList.NONE;

  SlotHeap(EventBlock events) {
    this.events = events;
  }

  int size() {
    return size;
  }

  /** Returns the first slot, or {@link EventList#NONE}. */
  int first() {
    return first;
  }

  /** Returns the first time, or {@link EventKey#NEVER}. */
  long firstTime() {
    return firstTime;
  }

  void add(long time, int slot) {
    if (size == times.length) {
      times = Arrays.copyOf(times, size + size / 2 + 4);
      slots = Arrays.copyOf(slots, times.length);
    }
    int hole = size++;
    while (hole > 0) {
      int parent = (hole - 1) >> 2;
      if (!precedes(time, slot, parent)) {
        break;
      }
      put(hole, times[parent], slots[parent]);
      hole = parent;
    }
    put(hole, time, slot);
    copyRoot();
  }

  void removeFirst() {
    long time = times[--size];
    int slot = slots[size];
    int hole = 0;
    for (int child = 1; child < size; child = 4 * hole + 1) {
      int least = child;
      for (int i = child + 1, end = Math.min(child + 4, size); i < end; i++) {
        if (precedes(times[i], slots[i], least)) {
          least = i;
        }
      }
      if (precedes(time, slot, least)) {
        break;
      }
      put(hole, times[least], slots[least]);
      hole = least;
    }
    put(hole, time, slot);
    if (size == 0) {
      put(0, EventKey.NEVER, EventList.NONE);
    }
    copyRoot();
  }

  /** Empties the heap, and returns its slots in no particular order. */
  int[] drain() {
    int[] all = Arrays.copyOf(slots, size);
    times = new long[] {EventKey.NEVER};
    slots = new int[] {EventList.NONE};
    size = 0;
    copyRoot();
    return all;
  }

  private void copyRoot() {
    firstTime = times[0];
    first = slots[0];
  }

  private boolean precedes(long time, int slot, int position) {
    return time < times[position]
        || (time == times[position] && events.winsTie(slot, events, slots[position]));
  }

  private void put(int position, long time, int slot) {
    times[position] = time;
    slots[position] = slot;
  }
}
