package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Padded;
import dev.simkit.api.internal.SavedEvents;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The events that a worker has run and not yet committed, numbered in the order run. Each record
 * links to its LP's previous one, and the LP's tag is the number of its latest. So a rollback
 * touches one LP, saving writes a ring from end to end, and freeing only moves its start.
 */
final class History extends Padded {
  static final long NONE = -1;

  /** The latest time is kept for each block of this many records, so that most are freed unread. */
  static final int BLOCK = 64;

  /** Takes the place of the link to the previous record, once a record has been undone. */
  private static final long UNDONE = -2;

  final SendLog sends = new SendLog();
  private final Journal journal;
  private long[] latestTimes = new long[4];
  private SavedEvents events = new SavedEvents(capacity());
  private long oldest;
  private long next;
  private long latestTimeInBlock;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  History(Journal journal) {
    this.journal = journal;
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

  /** Returns the block that holds the records' events, until the next record is closed. */
  EventBlock events() {
    return events;
  }

  int indexOf(long record) {
    return indexIn(events, record);
  }

  /**
   * Returns a record's index in a block from {@link #events}, which may since have been replaced.
   */
  static int indexIn(EventBlock block, long record) {
    return 2 * (int) record & (block.capacity() - 1);
  }

  /** Starts the record of an event that is about to run. */
  void open(LpCore lp, EventBlock source, int index) {
    latestTimeInBlock = Math.max(latestTimeInBlock, source.time(index));
    events.save(indexOf(next), source, index, lp, next, journal.position(), sends.position());
  }

  /** Completes the record. */
  void close() {
    if ((++next & (BLOCK - 1)) == 0) {
      latestTimes[blockOf(next - 1)] = latestTimeInBlock;
      latestTimeInBlock = 0;
      if (size() + BLOCK > capacity()) {
        grow();
      }
    }
  }

  private void grow() {
    SavedEvents wider = new SavedEvents(2 * capacity());
    for (long record = oldest; record < next; record++) {
      wider.copyFrom(indexIn(wider, record), events, indexOf(record));
    }
    latestTimes = Journal.doubled(latestTimes);
    VarHandle.releaseFence(); // RunningEvent reads the block from another thread
    events = wider;
  }

  private int capacity() {
    return latestTimes.length * BLOCK;
  }

  private int blockOf(long record) {
    return ((int) record & (capacity() - 1)) / BLOCK;
  }

  long time(long record) {
    return events.time(indexOf(record));
  }

  /** Returns a time no earlier than that of any record in the block of this one. */
  long latestTimeNear(long record) {
    return (record ^ next) < BLOCK ? latestTimeInBlock : latestTimes[blockOf(record)];
  }

  boolean isUndone(long record) {
    return events.word(indexOf(record), SavedEvents.OLD_TAG) == UNDONE;
  }

  /**
   * Returns whether an LP's latest record is of an event, and not of the wake-up of a timer that
   * was no longer due.
   */
  boolean endsWithEvent(LpCore lp) {
    return events.hasRunEventSince(indexOf(Lps.tag(lp)), lp);
  }

  /**
   * Returns where a record's sends start in {@link #sends}; they end where the next one's start.
   */
  long firstSend(long record) {
    return record < next ? events.word(indexOf(record), SavedEvents.SENDS) : sends.position();
  }

  /** Puts an LP back as it was before its latest record. */
  void undoLatest(LpCore lp, WarpLp state) {
    long record = Lps.tag(lp);
    state.undoEvent(lp, record, journal, journalStart(record), journalStart(record + 1));
    events.restore(indexOf(record), lp);
    events.setWord(indexOf(record), SavedEvents.OLD_TAG, UNDONE);
  }

  /** Frees the records before the given one, with their sends and their entries in the journal. */
  void dropBefore(long record) {
    sends.dropBefore(firstSend(record));
    journal.dropBefore(journalStart(record));
    oldest = record;
  }

  private long journalStart(long record) {
    return record < next ? events.word(indexOf(record), SavedEvents.JOURNAL) : journal.position();
  }
}
