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
  private final HeapSentinel heap = new HeapSentinel();
  long sends; // including any since cancelled
  long latestTime = -1; // of all that has run, including what has since been undone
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
   * Runs the first pending event, and those after it while they need no further test. Returns how
   * many ran, or {@link #FAILED}. The loop is here, and not in the worker, because the JIT compiler
   * would not inline its body; calling that for each event costs several nanoseconds.
   */
  int run(int first, int most, long limit) {
    EventBlock events = pending.events();
    long start = events.time(first);
    long end = Math.min(limit, zone.nextBorderAfter(start));
    boolean safetyVaries = zone.dependsOnLp(start);
    boolean saves = start >= zone.allSafeBefore();
    setSaving(saves, saves);
    heap.reset();

    int slot = first;
    int count = 0;
    boolean succeeded;
    do {
      int target = events.target(slot);
      LpCore lp = lps[target];
      WarpLp state = warpLps[target];
      if (safetyVaries) {
        saves = chooseSaving(state, events, slot);
      }
      if (saves) {
        saveState(lp, state, events, slot);
      } else {
        zone.count(events.time(slot));
      }
      pending.remove(slot);
      count++;
      long journalStart = journal.position();
      try {
        succeeded = executor.execute(lp, events, slot);
        if (state.isExamined || journal.hasStoredMutables()) {
          succeeded &= logChanges(lp, state, slot, saves, journalStart);
        }
      } catch (OutOfMemoryError e) {
        abort(e, lp, journalStart);
        return stop(count);
      }
      if (saves && heap.mayHaveFilled() && executor.isSpeculative()) {
        // The reserve is left to a worker that is sure to need it.
        undoUntilCertain(lp, journalStart);
        return stop(count);
      }
      route(target, saves);
      if (saves) {
        history.close();
      }
      slot = succeeded && count < most ? pending.peek() : EventList.NONE;
    } while (mayFollow(events, slot, end));
    return succeeded ? stop(count) : fail();
  }

  /** Returns whether a slot has an event before a time that is no anti-message or straggler. */
  private boolean mayFollow(EventBlock events, int slot, long end) {
    if (slot == EventList.NONE) {
      return false;
    }
    long time = events.time(slot);
    // A run is in order, so only an event that is no later than the runs before it can straggle.
    return time < end
        && !Tags.isAnti(events.tag(slot))
        && (time > latestTime || !executor.mayHaveReached(lps[events.target(slot)], time));
  }

  /** Returns whether an event that is final for only some LPs must be saved, and prepares that. */
  private boolean chooseSaving(WarpLp state, EventBlock events, int slot) {
    boolean saves = state.isSaved && !zone.contains(events.target(slot), events.time(slot));
    setSaving(saves, saves && zone.isAfterGvt(events, slot));
    return saves;
  }

  private void saveState(LpCore lp, WarpLp state, EventBlock events, int slot) {
    history.open(lp, events, slot);
    state.copyFields(lp, journal);
    if (state.isExamined) {
      state.beforeSavedEvent();
    }
  }

  private void setSaving(boolean saves, boolean speculative) {
    journal.setWanted(saves);
    executor.setSpeculative(speculative);
  }

  private int fail() {
    member.failed();
    return stop(FAILED);
  }

  private int stop(int result) {
    latestTime = Math.max(latestTime, executor.time());
    return result;
  }

  /** Numbers the sends of the event that has just run, logs them if it is saved, and posts them. */
  private void route(int sender, boolean saves) {
    Outbox box = outbox;
    int count = box.size();
    for (int i = 0; i < count; i++) {
      long tag = Tags.positive(++sends);
      long time = box.time(i);
      long rank = box.rank(i);
      long serial = box.serial(i);
      int target = box.target(i);
      box.setTag(i, tag);
      if (saves) {
        history.sends.add(time, rank, serial, target, tag);
      }
      // Testing for a send to itself first saves a cache miss in a large model.
      if (target == sender || router.isLocal(target)) {
        pending.add(box, i);
      } else {
        router.sendAway(box, i);
      }
    }
    box.truncate(0);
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

  /** Undoes an event that has run out of memory, perhaps only because its state was wrong. */
  private void abort(OutOfMemoryError error, LpCore lp, long journalStart) {
    if (!executor.isSpeculative()) {
      throw error;
    }
    context.dropReserve();
    undoUntilCertain(lp, journalStart);
    journal.trim();
    context.takeReserve();
  }

  /** Undoes the running event. As each such try is slow, the LP speculates no more. */
  private void undoUntilCertain(LpCore lp, long journalStart) {
    executor.abandonEvent();
    outbox.truncate(0);
    warpLps[Lps.id(lp)].revert(saver, journalStart);
    history.close();
    rollback.undoLatest();
    waitQueue.holdUntilCertain(lp);
  }
}
