package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Safe events claimed together, in event order and each for a different LP, and then the results of
 * running them. It is reused for every claim.
 */
final class EventBatch extends Padded {
  private final LpCore[] lps;
  private final long maxEvents;
  private final EventBlock events;
  final Executor executor;
  private final int[] sendEnds;
  private final long[] nanos;
  private int size;
  private int finished;
  private long eventsBefore;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  EventBatch(Run run, int capacity) {
    lps = run.lps();
    maxEvents = run.plan().maxEvents();
    events = new EventBlock(capacity);
    executor = new Executor(run.plan());
    sendEnds = new int[capacity];
    nanos = new long[capacity];
  }

  EventBlock events() {
    return events;
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(EventBlock source, int index) {
    events.set(size++, source, index);
  }

  /** Drops the last event, and returns the index at which it can still be read. */
  int removeLast() {
    return --size;
  }

  /** Runs and times the events, until one fails or their sends exceed the event limit. */
  void run() {
    Outbox outbox = executor.outbox();
    long before = System.nanoTime();
    for (boolean ok = true; ok && finished < size; finished++) {
      LpCore lp = lps[events.target(finished)];
      executor.adopt(lp);
      ok = executor.execute(lp, events, finished) && outbox.size() <= maxEvents;
      long after = System.nanoTime();
      sendEnds[finished] = outbox.size();
      nanos[finished] = after - before;
      before = after;
    }
  }

  int finished() {
    return finished;
  }

  /** Returns how many of those count as events: the wake-up of a cancelled timer does not. */
  long modelEvents() {
    return executor.events() - eventsBefore;
  }

  int sendsOf(int index) {
    return sendEnds[index] - (index == 0 ? 0 : sendEnds[index - 1]);
  }

  long nanosOf(int index) {
    return nanos[index];
  }

  void clear() {
    size = 0;
    finished = 0;
    eventsBefore = executor.events();
  }
}
