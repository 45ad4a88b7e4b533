package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.sync.MessageRouter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Undoes events that ran too early: restores their LPs, requeues them and cancels their sends. */
final class Rollback extends Padded {
  private final LpCore[] lps;
  private final WarpLp[] warpLps;
  private final History history;
  private final Calendar pending;

  private final MessageRouter router;
  private final List<Output> outputs;
  private final EventBlock limit = new EventBlock(1);
  private final EventBlock antiMessage = new EventBlock(1);

  /** The time of the earliest event from the LP to itself that the last rollback undid, or -1. */
  long ownEventTime;

  long rollbacks;
  long longest;
  long undoneRecords;
  long undoneEvents;
  long antiMessages;

  /**
   * If the run is observed, how many rollbacks each LP's stragglers and anti-messages have caused.
   */
  final @Nullable Map<Integer, Long> causes;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  Rollback(
      WarpContext context,
      History history,
      Calendar pending,
      MessageRouter router,
      List<Output> outputs) {
    lps = context.run.lps();
    warpLps = context.warpLps;
    this.history = history;
    this.pending = pending;
    this.router = router;
    this.outputs = outputs;
    causes = context.run.plan().observer() == null ? null : new HashMap<>();
  }

  /** Undoes whatever an event's LP has run that is not before it; returns whether there was any. */
  boolean undoFrom(EventBlock events, int index) {
    LpCore lp = lps[events.target(index)];
    if (!hasReached(lp, events, index)) {
      return false;
    }
    limit.set(0, events, index);
    long undoneBefore = undoneEvents;
    ownEventTime = -1;
    do {
      undoLast(lp);
    } while (hasReached(lp, limit, 0));
    warpLps[Lps.id(lp)].endRollback();
    if (!outputs.isEmpty()) {
      outputs.removeIf(output -> output.lp() == Lps.id(lp) && !isBeforeLimit(output));
    }
    rollbacks++;
    longest = Math.max(longest, undoneEvents - undoneBefore);
    return true;
  }

  /**
   * Removes the anti-message at the front of the pending list, together with its event, which it
   * undoes if that has run.
   */
  void annihilate(int anti) {
    EventBlock events = pending.events();
    pending.remove(anti);
    if (!cancels(events, anti, pending.peek())) {
      if (!undoFrom(events, anti) || !cancels(limit, 0, pending.peek())) {
        throw new IllegalStateException("an anti-message found no event to cancel");
      }
      countCause();
    }
    pending.remove(pending.peek());
  }

  /** Puts the last rollback down to the sender of the message that set it off. */
  void countCause() {
    if (causes != null) {
      causes.merge(EventKey.sender(limit.rank(0)), 1L, Long::sum);
    }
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
      if (history.time(record) >= time && !history.isUndone(record)) {
        undoFrom(history.events(), history.indexOf(record));
      }
    }
  }

  /** Undoes the event that has just run. */
  void undoLatest() {
    undoFrom(history.events(), history.indexOf(history.next() - 1));
  }

  private boolean undoIfBeyond(long record, SafeZone zone) {
    // What a record in the zone has sent may have run unsaved, and could not be cancelled.
    return !history.isUndone(record)
        && zone.isSpeculative(history.events(), history.indexOf(record))
        && undoFrom(history.events(), history.indexOf(record));
  }

  private boolean hasReached(LpCore lp, EventBlock events, int index) {
    long record = Lps.tag(lp);
    return record >= history.oldest()
        && !history.events().precedes(history.indexOf(record), events, index);
  }

  private void undoLast(LpCore lp) {
    long record = Lps.tag(lp);
    undoneEvents += history.endsWithEvent(lp) ? 1 : 0;
    history.undoLatest(lp, warpLps[Lps.id(lp)]);
    pending.add(history.events(), history.indexOf(record));
    if (WaitQueue.isToItself(history.events(), history.indexOf(record))) {
      ownEventTime = history.time(record);
    }
    for (long send = history.firstSend(record); send < history.firstSend(record + 1); send++) {
      history.sends.writeAntiMessage(send, Lps.id(lp), antiMessage);
      router.send(antiMessage, 0);
      antiMessages++;
    }
    undoneRecords++;
  }

  private boolean cancels(EventBlock antis, int anti, int slot) {
    EventBlock events = pending.events();
    return slot != EventList.NONE
        && Tags.anti(events.tag(slot)) == antis.tag(anti)
        && events.rank(slot) == antis.rank(anti)
        && events.serial(slot) == antis.serial(anti)
        && events.time(slot) == antis.time(anti);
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
