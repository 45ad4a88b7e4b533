package dev.simkit.kernels.internal.warp;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.state.StateSaver;
import dev.simkit.kernels.internal.sync.GvtMember;
import dev.simkit.kernels.internal.sync.MessageRouter;
import org.jspecify.annotations.Nullable;

/** Runs one worker's events and routes their sends: with or without saving what an undo needs. */
final class EventProcessor extends Padded {
  /** What {@link #run} returns if an event has failed or ended the run. */
  static final int FAILED = -1;

  private final WarpContext context;
  private final Rollback rollback;
  private final Executor executor;
  private final Outbox outbox;
  private final StateSaver saver;
  private final Journal journal;
  private final Calendar pending;
  private final History history;
  private final MessageRouter router;
  private final WaitQueue waitQueue;
  private final SafeZone zone;
  private final GvtMember member;
  private final LpCore[] lps;
  private final WarpLp[] warpLps;
  long sends; // including any since cancelled
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  EventProcessor(
      WarpContext context,
      Rollback rollback,
      Executor executor,
      StateSaver saver,
      Calendar pending,
      History history,
      MessageRouter router,
      WaitQueue waitQueue,
      SafeZone zone,
      GvtMember member) {

    this.context = context;
    this.rollback = rollback;
    this.executor = executor;
    this.saver = saver;
    this.pending = pending;
    this.history = history;
    this.router = router;
    this.waitQueue = waitQueue;
    this.zone = zone;
    this.member = member;
    lps = context.run.lps();
    warpLps = context.warpLps;
    outbox = executor.outbox();
    journal = saver.journal();
  }

  /**
   * Runs the first pending event, and those after it until one is an anti-message, may be a
   * straggler or is not before a time. Returns how many ran, or {@link #FAILED}. The loop is here,
   * and not in the worker, because the JIT compiler would not inline so long a body; calling it for
   * each event costs several nanoseconds.
   */
  int run(int first, int most, long before) {
    EventBlock events = pending.events();
    int slot = first;
    LpCore lp = lps[events.target(slot)];
    long time = events.time(slot);
    for (int count = 1; ; count++) {
      WarpLp state = warpLps[events.target(slot)];
      boolean saves = !zone.contains(Lps.id(lp), time) && state.isSaved;
      long eventsBefore = executor.events();
      if (saves) {
        if (state.hasParts) {
          state.beforeSavedEvent();
        }
        history.open(lp, events, slot);
        state.copyFields(lp, journal);
      } else {
        zone.count(time);
      }
      pending.remove(slot);
      journal.setWanted(saves);
      executor.setSpeculative(saves && zone.isAfterGvt(events, slot));
      long journalStart = journal.position();
      boolean succeeded;
      try {
        succeeded = executor.execute(lp, events, slot);
        if (state.hasParts) {
          succeeded &= logChanges(lp, state, slot, saves, journalStart);
        }
      } catch (OutOfMemoryError e) {
        abort(e, lp, journalStart, executor.events() > eventsBefore);
        return count;
      }
      for (int i = 0; i < outbox.size(); i++) {
        outbox.setTag(i, Tags.positive(++sends));
        if (saves) {
          history.sends.add(outbox, i);
        }
        if (isLocal(lp, i)) {
          pending.add(outbox, i);
        } else {
          router.sendAway(outbox, i);
        }
      }
      outbox.truncate(0);
      if (saves) {
        history.close(executor.events() > eventsBefore);
      }
      if (!succeeded) {
        member.failed();
        return FAILED;
      }
      if (count == most || (slot = pending.peek()) == EventList.NONE) {
        return count;
      }
      lp = lps[events.target(slot)];
      time = events.time(slot);
      if (time >= before || Tags.isAnti(events.tag(slot)) || history.mayHaveReached(lp, time)) {
        return count;
      }
    }
  }

  /**
   * Returns false if the event has stored something that cannot be rolled back, which makes it
   * fail.
   */
  private boolean logChanges(LpCore lp, WarpLp state, int slot, boolean saves, long journalStart) {
    try {
      state.afterEvent(pending.events(), slot, saves ? history.next() : History.NONE, journalStart);
      return true;
    } catch (ModelException unsavable) {
      executor.fail(lp, unsavable);
      return false;
    }
  }

  /** Testing for a send to itself first saves a cache miss in a large model. */
  private boolean isLocal(LpCore sender, int send) {
    int target = outbox.target(send);
    return target == Lps.id(sender) || router.isLocal(target);
  }

  /**
   * Undoes an event that has run out of memory, perhaps only because its state was wrong. As each
   * such try is slow, the LP's events from now on wait until they are certain.
   */
  private void abort(OutOfMemoryError error, LpCore lp, long journalStart, boolean wasEvent) {
    if (!executor.isSpeculative()) {
      throw error;
    }
    context.dropReserve();
    executor.abandonEvent();
    outbox.truncate(0);
    warpLps[Lps.id(lp)].revert(saver, journalStart);
    history.close(wasEvent);
    rollback.undoLatest();
    journal.trim();
    waitQueue.holdUntilCertain(lp);
    context.takeReserve();
  }
}
