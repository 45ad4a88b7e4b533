package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import java.util.function.IntConsumer;

/**
 * Where future events wait unsorted until they are nearly due: a ring of buckets, each a power of
 * two of ticks wide. Buckets are opened in order, and a bitmap skips the empty ones. A quarter of
 * the ring stays behind the furthest bucket opened, for events that come late.
 */
final class BucketRing extends Padded {
  private final OpenedBucket opened;
  final int shift; // the binary logarithm of a bucket's width

  private final Buckets buckets;
  private final long[] occupied;
  private long cursor; // the first unopened bucket
  private long end; // the first bucket beyond the ring, which also covers some before the cursor
  private int size;

  /** Makes a queue of a power of two of buckets, at least 64, that starts at the given time. */
  BucketRing(OpenedBucket opened, int count, int shift, long startTime) {
    this.opened = opened;
    this.shift = shift;
    buckets = new Buckets(count);
    occupied = new long[count / 64];
    advanceTo(startTime >> shift);
  }

  /** Returns a queue without buckets, for which every time has been opened. */
  static BucketRing none(OpenedBucket opened) {
    return new BucketRing(opened, 0, 0, EventKey.NEVER);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int buckets() {
    return buckets.count();
  }

  /** Returns whether the bucket of this time has been opened. */
  boolean hasOpened(long time) {
    return time >> shift < cursor;
  }

  /** Takes a slot, unless its bucket has been opened or lies beyond the ring. */
  boolean offer(long time, int slot) {
    long bucket = time >> shift;
    if (bucket < cursor || bucket >= end) {
      return false;
    }
    int index = (int) bucket & (buckets.count() - 1);
    buckets.add(index, slot);
    occupied[index >> 6] |= 1L << index;
    size++;
    return true;
  }

  /**
   * Closes buckets again, from that of a time on, and takes back the run. After a straggler or a
   * rollback, what follows is then sorted by the bucket, not inserted one by one.
   *
   * @return false, having done nothing, if the time is in the last bucket opened or out of reach,
   *     or the run is too long to sort again
   */
  boolean rewindTo(long time, SortedRun run) {
    long bucket = time >> shift;
    if (bucket >= cursor - 1 || bucket < end - buckets.count()) {
      return false;
    }
    if (run.size() > OpenedBucket.MANY || (!run.isEmpty() && run.firstTime() >> shift < bucket)) {
      return false;
    }
    for (cursor = bucket; !run.isEmpty(); run.removeFirst()) {
      offer(run.firstTime(), run.first());
    }
    return true;
  }

  private void advanceTo(long bucket) {
    cursor = bucket;
    end = Math.max(end, EventKey.later(bucket, buckets.count() - buckets.count() / 4));
  }

  /** Moves an empty ring forward, so that it keeps up with the events. */
  void catchUp(long time) {
    if (size == 0) {
      advanceTo(Math.max(cursor, time >> shift));
    }
  }

  /** Empties the next occupied bucket, which must exist, into the run or else the heap. */
  void open(SortedRun run, SlotHeap heap) {
    int mask = buckets.count() - 1;
    long bucket = cursor;
    long bits;
    while ((bits = occupied[((int) bucket & mask) >> 6] >>> bucket) == 0) {
      bucket = (bucket | 63) + 1;
    }
    bucket += Long.numberOfTrailingZeros(bits);
    advanceTo(bucket + 1);
    int index = (int) bucket & mask;
    occupied[index >> 6] &= ~(1L << index);
    buckets.empty(index, opened);
    size -= opened.size();
    opened.sortInto(run, heap, shift);
  }

  /** Hands over every slot; the queue must not be used again. */
  void drain(IntConsumer receiver) {
    for (int bucket = 0; bucket < buckets.count(); bucket++) {
      buckets.empty(bucket, opened);
    }
    for (int i = 0; i < opened.size(); i++) {
      receiver.accept(opened.slot(i));
    }
  }
}
