package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Padded;

/** Storage for a list's events. The slot freed last is reused first, while it is still in cache. */
final class Slots extends Padded {
  private static final int INITIAL_CAPACITY = 2;

  final EventBlock events = new EventBlock(INITIAL_CAPACITY);
  private int[] free = new int[INITIAL_CAPACITY];
  private int freeCount;
  private int allocated;

  int size() {
    return allocated - freeCount;
  }

  int store(EventBlock source, int index) {
    int slot = freeCount == 0 ? allocate() : free[--freeCount];
    events.set(slot, source, index);
    return slot;
  }

  /** Frees a slot. Its event stays readable until the next {@link #store}. */
  void release(int slot) {
    free[freeCount++] = slot;
  }

  private int allocate() {
    if (allocated == free.length) {
      events.grow();
      free = new int[events.capacity()];
    }
    return allocated++;
  }
}
