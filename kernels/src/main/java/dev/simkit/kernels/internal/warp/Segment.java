package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Padded;
import org.jspecify.annotations.Nullable;

/** A fixed number of consecutive {@link History} records, with the events that they sent. */
final class Segment extends Padded {
  static final int RECORDS = 256;

  // A record is the LP's built-in state before the event, then these. JOURNAL and SENT are where
  // the event's entries end; an extra record in front holds where the first event's start.
  private static final int PREVIOUS = Lps.SAVED_WORDS;
  private static final int JOURNAL = PREVIOUS + 1;
  private static final int SENT = PREVIOUS + 2;
  private static final int EVENTS = PREVIOUS + 3;
  private static final int WORDS = PREVIOUS + 4;
  private static final long UNDONE = -2;

  final EventBlock events = new EventBlock(RECORDS);
  final Outbox sent = new Outbox(RECORDS + RECORDS / 4);
  private final long[] words = new long[(RECORDS + 1) * WORDS];

  /** No earlier than any of its events. */
  long latestTime;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  void reset(long journalPosition) {
    sent.truncate(0);
    latestTime = 0;
    close(-1, journalPosition, 0);
  }

  void open(int record, WarpLp warpLp, EventBlock source, int index) {
    events.set(record, source, index);
    latestTime = Math.max(latestTime, source.time(index));
    Lps.save(warpLp.lp(), words, at(record));
    words[at(record) + PREVIOUS] = warpLp.lastRecord;
  }

  /** Records the journal's and the outbox's positions after the event, and its event count. */
  void close(int record, long journalPosition, long eventCount) {
    words[at(record) + JOURNAL] = journalPosition;
    words[at(record) + SENT] = sent.size();
    words[at(record) + EVENTS] = eventCount;
  }

  /** Puts an LP back as it was before its latest event, which is the one in this record. */
  void undo(int record, WarpLp warpLp, Journal journal) {
    warpLp.undo(journal, journalStart(record), journalStart(record + 1));
    Lps.restore(warpLp.lp(), words, at(record));
    warpLp.lastRecord = words[at(record) + PREVIOUS];
    words[at(record) + PREVIOUS] = UNDONE;
  }

  boolean isUndone(int record) {
    return words[at(record) + PREVIOUS] == UNDONE;
  }

  long journalStart(int record) {
    return words[at(record - 1) + JOURNAL];
  }

  /** Returns where a record's sends start in {@link #sent}; they end where the next one's start. */
  int firstSent(int record) {
    return (int) words[at(record - 1) + SENT];
  }

  /** Returns 1 for an event, and 0 for the wake-up of a timer that was no longer due. */
  long eventCount(int record) {
    return words[at(record) + EVENTS];
  }

  private static int at(int record) {
    return (record + 1) * WORDS;
  }
}
