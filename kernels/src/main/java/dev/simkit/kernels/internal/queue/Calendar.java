package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Padded;
import org.jspecify.annotations.Nullable;

/**
 * The fastest event list here. Future events wait unsorted in the buckets of a {@link BucketRing},
 * and only the next few are sorted. Whatever fits neither, because it is too far off or too many
 * share a bucket, goes to a heap: so the usual cost is constant, and the worst is logarithmic. The
 * buckets follow the observed rate of events; a list that stays small never gets any.
 */
public final class Calendar extends Padded implements EventList {
  private static final int MIN_SIZE_FOR_BUCKETS = 16;
  private static final int MIN_TUNING_PERIOD = 256;
  private static final int MIN_BUCKETS = 1024;
  private static final int MAX_PER_BUCKET = 64;
  private static final int BUCKETS_PER_MEAN_WAIT = 32;

  private final Slots slots = new Slots();
  private final EventBlock events = slots.events;
  private final SortedRun run = new SortedRun(events);
  private final SlotHeap heap = new SlotHeap(events);
  private final boolean heapOnly;
  private @Nullable Prefetch prefetch;
  private BucketRing waiting = BucketRing.none(new OpenedBucket(events, null));
  private int period = MIN_TUNING_PERIOD;
  private int untilTuning = period;
  private long periodStart;

  public Calendar() {
    this(false);
  }

  private Calendar(boolean heapOnly) {
    this.heapOnly = heapOnly;
  }

  public static Calendar heapOnly() {
    return new Calendar(true);
  }

  /** Has the LPs of the next events fetched ahead, if there are too many to stay in the cache. */
  public Calendar prefetching(int lps, Prefetch fetcher) {
    prefetch = lps >= Prefetch.MIN_LPS ? fetcher : null;
    return this;
  }

  @Override
  public int size() {
    return slots.size();
  }

  @Override
  public EventBlock events() {
    return events;
  }

  @Override
  public void add(EventBlock source, int index) {
    place(source.time(index), slots.store(source, index));
  }

  private void place(long time, int slot) {
    if (waiting.offer(time, slot)) {
      return;
    }
    if (waiting.rewindTo(time, run)) {
      waiting.offer(time, slot);
    } else if (waiting.hasOpened(time) && !run.isFull() && !heapOnly) {
      run.add(time, slot);
    } else {
      heap.add(time, slot);
    }
  }

  @Override
  public int peek() {
    // The usual case is kept short, so that the JIT compiler inlines it.
    return !run.isEmpty() && run.firstTime() < heap.firstTime() ? run.first() : findFirst();
  }

  private int findFirst() {
    while (run.isEmpty()) {
      if (waiting.isEmpty()) {
        return heap.first();
      }
      waiting.open(run, heap);
    }
    long time = run.firstTime();
    boolean inRun =
        time < heap.firstTime()
            || (time == heap.firstTime() && events.winsTie(run.first(), events, heap.first()));
    return inRun ? run.first() : heap.first();
  }

  /** Removes the event that {@link #peek} has just returned; it is readable until the next add. */
  public void remove(int first) {
    if (first == heap.first()) {
      heap.removeFirst();
      waiting.catchUp(events.time(first));
    } else {
      run.removeFirst();
    }
    slots.release(first);

    if (--untilTuning == 0) {
      tune(events.time(first));
    }
  }

  @Override
  public int poll() {
    int first = peek();
    if (first != NONE) {
      remove(first);
    }
    return first;
  }

  /** Sizes the buckets to a small share of the events, in a ring that spans many mean waits. */
  private void tune(long now) {
    int size = size();

    if (size >= MIN_SIZE_FOR_BUCKETS && now > periodStart && !heapOnly) {
      int perBucket = Math.max(1, Math.min(MAX_PER_BUCKET, size / BUCKETS_PER_MEAN_WAIT));
      double widthTicks = (double) (now - periodStart) / period * perBucket;
      int shift = Math.max(0, Math.min(62, Math.getExponent(widthTicks * Math.sqrt(2))));
      int buckets = Integer.highestOneBit(Math.max(MIN_BUCKETS, size / perBucket * 16));
      if (Math.abs(shift - waiting.shift) > 1 || buckets > 2 * waiting.buckets()) {
        rebuild(new BucketRing(new OpenedBucket(events, prefetch), buckets, shift, now));
      }
    }
    // A rebuild takes time in proportion to the size, so the period grows to match.
    period = Math.min(2 * period, Math.max(64 * MIN_TUNING_PERIOD, size));
    untilTuning = period;
    periodStart = now;
  }

  private void rebuild(BucketRing replacement) {
    for (; !run.isEmpty(); run.removeFirst()) {
      heap.add(run.firstTime(), run.first());
    }
    BucketRing old = waiting;
    waiting = replacement;
    for (int slot : heap.drain()) {
      place(events.time(slot), slot);
    }
    old.drain(slot -> place(events.time(slot), slot));
  }
}
