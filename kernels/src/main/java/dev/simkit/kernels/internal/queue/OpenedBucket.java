package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Padded;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The slots of a bucket that has just been opened, on their way to being sorted. */
final class OpenedBucket extends Padded {
  /** Up to this many are sorted by insertion alone. */
  private static final int FEW = 8;

  /** More than this many are a burst, whose LPs would not stay in the cache. */
  static final int MANY = 512;

  private final EventBlock events;
  private final @Nullable Prefetch prefetch;
  private int[] slots = new int[FEW];
  private long[] times = {};

  private int size;

  /** The sum of the prefetched words. Storing it stops the JIT from removing the reads. */
  long prefetchSum;

  OpenedBucket(EventBlock events, @Nullable Prefetch prefetch) {
    this.prefetch = prefetch;
    this.events = events;
  }

  int size() {
    return size;
  }

  int slot(int index) {
    return slots[index];
  }

  void addReversed(int[] source, int from, int to) {
    int count = to - from;
    if (size + count > slots.length) {
      slots = Arrays.copyOf(slots, 2 * (size + count));
    }
    int[] target = slots;
    int last = size + to - 1;
    for (int i = from; i < to; i++) {
      target[last - i] = source[i];
    }
    size += count;
  }

  /** Moves slots whose times differ only in their lowest bits to an empty run, or to the heap. */
  void sortInto(SortedRun run, SlotHeap heap, int lowBits) {
    if (size <= FEW) {
      for (int i = size - 1; i >= 0; i--) {
        run.add(events.time(slots[i]), slots[i]);
      }
    } else if (size > MANY || !run.fill(readTimes(), slots, size, lowBits)) {
      run.fillWithTies(slots, size, heap);
    }
    size = 0;
  }

  /** No branch here depends on what is read, so the cache misses overlap. */
  private long[] readTimes() {
    if (times.length < size) {
      times = new long[2 * size];
    }
    long sum = 0;
    for (int i = 0; i < size; i++) {
      int slot = slots[i];
      sum += events.tag(slot); // the event's other cache line
      times[i] = events.time(slot);
    }
    for (int i = 0; prefetch != null && i < size; i++) {
      sum += prefetch.load(events.target(slots[i]));
    }
    prefetchSum += sum;
    return times;
  }
}
