package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Undoes events that ran too early: restores their LPs, requeues them and cancels their sends. */
final class Rollback extends Padded {
  private final History history;
  private final Journal journal;
  private final Calendar pending;
  private final MessageRouter router;
  private final List<Output> outputs;
  private final WarpLp[] warpLps;
  private final EventBlock limit = new EventBlock(1);

  /** The time of the earliest event from the LP to itself that the last rollback undid, or -1. */
  long ownEventTime;

  long rollbacks;
  long longest;
  long undoneRecords;
  long undoneEvents;
  long antiMessages;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  Rollback(
      WarpContext context,
      History history,
      Journal journal,
      Calendar pending,
      MessageRouter router,
      List<Output> outputs) {
    this.history = history;
    this.journal = journal;
    this.pending = pending;
    this.router = router;
    this.outputs = outputs;
    warpLps = context.warpLps;
  }

  /** Undoes whatever an event's LP has run that is not before it; returns whether there was any. */
  boolean undoFrom(EventBlock events, int index) {
    int lp = events.target(index);
    WarpLp warpLp = warpLps[lp];
    if (!hasReached(warpLp, events, index)) {
      return false;
    }
    limit.set(0, events, index);
    long undoneBefore = undoneEvents;
    ownEventTime = -1;
    do {
      undoLast(warpLp);
    } while (hasReached(warpLp, limit, 0));
    warpLp.lastTime = limit.time(0);
    if (!outputs.isEmpty()) {
      outputs.removeIf(output -> output.lp() == lp && !isBeforeLimit(output));
    }
    rollbacks++;
    longest = Math.max(longest, undoneEvents - undoneBefore);
    return true;
  }

  /** Removes the anti-message at the front of the pending list, together with its event. */
  void annihilate(int anti) {
    EventBlock events = pending.events();
    pending.remove(anti);
    int positive = pending.peek();
    if (positive == EventList.NONE || !cancels(anti, positive)) {
      long tag = events.tag(anti);
      undoFrom(events, anti); // brings the event back, to the front
      positive = pending.peek();
      if (positive == EventList.NONE || Tags.anti(events.tag(positive)) != tag) {
        throw new IllegalStateException("an anti-message found no event to cancel");
      }
    }
    pending.remove(positive);
  }

  /** Undoes the oldest record, if it is beyond GVT and the safe zone; returns whether it was. */
  boolean undoOldestIfBeyond(SafeZone zone) {
    return history.size() > 0 && undoIfBeyond(history.oldest(), zone);
  }

  /** Undoes every event beyond GVT and the safe zone. */
  void undoAllBeyond(SafeZone zone) {
    for (long record = history.oldest(); record < history.next(); record++) {
      undoIfBeyond(record, zone);
    }
  }

  /** Undoes every event at or after a time. */
  void undoAllFrom(long time) {
    for (long record = history.oldest(); record < history.next(); record++) {
      Segment segment = history.segmentOf(record);
      int index = History.indexOf(record);
      if (segment.events.time(index) >= time && !segment.isUndone(index)) {
        undoFrom(segment.events, index);
      }
    }
  }

  /** Undoes the event that has just run. */
  void undoLatest() {
    long record = history.next() - 1;
    undoFrom(history.segmentOf(record).events, History.indexOf(record));
  }

  private boolean undoIfBeyond(long record, SafeZone zone) {
    Segment segment = history.segmentOf(record);
    int index = History.indexOf(record);
    // What a record in the zone has sent may have run unsaved, and could not be cancelled.
    return zone.isSpeculative(segment.events, index)
        && !segment.isUndone(index)
        && undoFrom(segment.events, index);
  }

  private boolean hasReached(WarpLp warpLp, EventBlock events, int index) {
    long record = warpLp.lastRecord;
    return record >= history.oldest()
        && !history.segmentOf(record).events.precedes(History.indexOf(record), events, index);
  }

  private void undoLast(WarpLp warpLp) {
    Segment segment = history.segmentOf(warpLp.lastRecord);
    int index = History.indexOf(warpLp.lastRecord);
    segment.undo(index, warpLp, journal);
    pending.add(segment.events, index);
    if (WaitQueue.isToItself(segment.events, index)) {
      ownEventTime = segment.events.time(index);
    }
    for (int i = segment.firstSent(index); i < segment.firstSent(index + 1); i++) {
      segment.sent.setTag(i, Tags.anti(segment.sent.tag(i)));
      router.send(segment.sent, i);
      antiMessages++;
    }
    undoneRecords++;
    undoneEvents += segment.eventCount(index);
  }

  private boolean cancels(int anti, int event) {
    EventBlock events = pending.events();
    return Tags.anti(events.tag(event)) == events.tag(anti)
        && EventKey.sender(events.rank(event)) == EventKey.sender(events.rank(anti))
        && events.serial(event) == events.serial(anti)
        && events.time(event) == events.time(anti);
  }

  private boolean isBeforeLimit(Output output) {
    // A timer's event has the serial of its wake-up without the flag, which orders the same.
    return EventKey.compare(
            output.time(),
            output.rank(),
            EventKey.sendCount(output.serial()),
            limit.time(0),
            limit.rank(0),
            EventKey.sendCount(limit.serial(0)))
        < 0;
  }
}
