package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Padded;
import org.jspecify.annotations.Nullable;

/**
 * The events that a worker has run and not yet committed, numbered in the order run. Each record
 * links to its LP's previous one, and the LP's tag is the number of its latest. So a rollback
 * touches one LP, saving writes a few rings from end to end, and freeing only moves their starts.
 */
final class History extends Padded {
  static final long NONE = -1;

  /** The latest time is kept for each block of this many records, so that most are freed unread. */
  static final int BLOCK = 64;

  // A record is its event, the LP's built-in state before the event, and these.
  private static final int PREVIOUS = Lps.SAVED_WORDS;
  private static final int JOURNAL = PREVIOUS + 1; // where its entries start
  private static final int SENDS = PREVIOUS + 2; // where its sends start
  private static final int WAS_EVENT = PREVIOUS + 3;
  private static final int WORDS = PREVIOUS + 4;
  private static final long UNDONE = -2;

  final SendLog sends = new SendLog();
  private final Journal journal;
  private EventBlock events = new EventBlock(4 * BLOCK);
  private long[] words = new long[events.capacity() * WORDS];
  private long[] latestTimes = new long[events.capacity() / BLOCK];
  private int mask = events.capacity() - 1;
  private long oldest;
  private long next;
  private long latestTimeInBlock;
  private long latestWakeUpTime = -1;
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
    return (int) record & mask;
  }

  /** Starts the record of an event that is about to run. */
  void open(LpCore lp, EventBlock source, int index) {
    events.set(indexOf(next), source, index);
    latestTimeInBlock = Math.max(latestTimeInBlock, source.time(index));
    long[] ring = words;
    int at = at(next);
    Lps.save(lp, ring, at);
    ring[at + PREVIOUS] = Lps.tag(lp);
    ring[at + JOURNAL] = journal.position();
    ring[at + SENDS] = sends.position();
    ring[at + WAS_EVENT] = 1;
    Lps.setTag(lp, next);
  }

  /**
   * Completes the record. What ran may have been no event, but the wake-up of a timer that was no
   * longer due.
   */
  void close(boolean wasEvent) {
    if (!wasEvent) {
      words[at(next) + WAS_EVENT] = 0;
      latestWakeUpTime = Math.max(latestWakeUpTime, time(next));
    }
    if ((++next & (BLOCK - 1)) == 0) {
      closeBlock();
    }
  }

  /** Makes room for the next block, too. */
  private void closeBlock() {
    latestTimes[indexOf(next - 1) / BLOCK] = latestTimeInBlock;
    latestTimeInBlock = 0;
    if (size() + BLOCK > events.capacity()) {
      EventBlock wider = new EventBlock(2 * events.capacity());
      for (long record = oldest; record < next; record++) {
        wider.set((int) record & (wider.capacity() - 1), events, indexOf(record));
      }
      words = Journal.doubled(words);
      latestTimes = Journal.doubled(latestTimes);
      events = wider;
      mask = wider.capacity() - 1;
    }
  }

  /** Returns false if an LP has certainly run nothing at or after a time. It reads no record. */
  boolean mayHaveReached(LpCore lp, long time) {
    return time <= Lps.lastEventTime(lp) || time <= latestWakeUpTime;
  }

  long time(long record) {
    return events.time(indexOf(record));
  }

  /** Returns a time no earlier than that of any record in the block of this one. */
  long latestTimeNear(long record) {
    return (record ^ next) < BLOCK ? latestTimeInBlock : latestTimes[indexOf(record) / BLOCK];
  }

  boolean isUndone(long record) {
    return words[at(record) + PREVIOUS] == UNDONE;
  }

  boolean wasEvent(long record) {
    return words[at(record) + WAS_EVENT] != 0;
  }

  /**
   * Returns where a record's sends start in {@link #sends}; they end where the next one's start.
   */
  long firstSend(long record) {
    return record < next ? words[at(record) + SENDS] : sends.position();
  }

  /** Puts an LP back as it was before its latest record. */
  void undoLatest(LpCore lp, WarpLp state) {
    long record = Lps.tag(lp);
    state.undoEvent(lp, record, journal, journalStart(record), journalStart(record + 1));
    Lps.restore(lp, words, at(record));
    Lps.setTag(lp, words[at(record) + PREVIOUS]);
    words[at(record) + PREVIOUS] = UNDONE;
  }

  /** Frees the records before the given one, with their sends and their entries in the journal. */
  void dropBefore(long record) {
    sends.dropBefore(firstSend(record));
    journal.dropBefore(journalStart(record));
    oldest = record;
  }

  private long journalStart(long record) {
    return record < next ? words[at(record) + JOURNAL] : journal.position();
  }

  private int at(long record) {
    return indexOf(record) * WORDS;
  }
}
