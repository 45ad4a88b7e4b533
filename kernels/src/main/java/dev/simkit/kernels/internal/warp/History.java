package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.Padded;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The events that a worker has run and not yet committed, numbered in the order run. Each record
 * links to its LP's previous one, so a rollback touches one LP while saving and freeing are
 * sequential.
 */
final class History extends Padded {
  static final long NONE = -1;

  private final Executor executor;
  private final Journal journal;
  private final boolean reusesSegments;
  private final ArrayDeque<Segment> spare = new ArrayDeque<>();
  private Segment[] ring = new Segment[4];
  private Segment current;
  private long oldest;
  private long next;
  private long eventsAtOpen;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  History(Executor executor, Journal journal, boolean reusesSegments) {
    this.executor = executor;
    this.journal = journal;
    this.reusesSegments = reusesSegments;
    current = newSegment();
  }

  long oldest() {
    return oldest;
  }

  long next() {
    return next;
  }

  long size() {
    return next - oldest;
  }

  Segment segmentOf(long record) {
    return ring[place(record, ring)];
  }

  static int indexOf(long record) {
    return (int) record & (Segment.RECORDS - 1);
  }

  void open(WarpLp warpLp, EventBlock events, int index) {
    current.open(indexOf(next), warpLp, events, index);
    eventsAtOpen = executor.events();
    warpLp.lastRecord = next;
    warpLp.lastTime = events.time(index);
  }

  /** Completes the record. The executor may have another outbox afterwards. */
  void close() {
    current.close(indexOf(next), journal.position(), executor.events() - eventsAtOpen);
    if (indexOf(++next) == 0) {
      current = newSegment();
    }
  }

  /** Frees the records before the given one, which is at most the first of the next segment. */
  void dropBefore(long record) {
    if (indexOf(record) == 0 && record > oldest && reusesSegments) {
      spare.push(segmentOf(oldest));
    }
    oldest = record;
    journal.dropBefore(segmentOf(record).journalStart(indexOf(record)));
  }

  private Segment newSegment() {
    if (size() + 2 * Segment.RECORDS > (long) ring.length * Segment.RECORDS) {
      Segment[] wider = Arrays.copyOf(ring, 2 * ring.length);
      System.arraycopy(ring, 0, wider, ring.length, ring.length);
      ring = wider;
    }
    Segment segment = spare.isEmpty() ? new Segment() : spare.pop();
    segment.reset(journal.position());
    executor.sendTo(segment.sent);
    ring[place(next, ring)] = segment;
    return segment;
  }

  private static int place(long record, Segment[] ring) {
    return (int) (record / Segment.RECORDS) & (ring.length - 1);
  }
}
