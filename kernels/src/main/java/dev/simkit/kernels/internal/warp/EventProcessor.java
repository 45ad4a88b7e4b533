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
  private final SendLog sendLog;
  private final MessageRouter router;
  private final WaitQueue waitQueue;
  private final SafeZone zone;
  private final GvtMember member;
  private final LpCore[] lps;
  private final WarpLp[] warpLps;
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
    sendLog = history.sends;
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
   * straggler, is not before a time or lies past a border of the safe zone. Returns how many ran,
   * or {@link #FAILED}. The loop is here, and not in the worker, because the JIT compiler would not
   * inline so long a body; calling it for each event costs several nanoseconds.
   */
  int run(int first, int most, long limit) {
    EventBlock events = pending.events();
    int slot = first;
    long time = events.time(slot);
    // These events run in order, so only one that is no later than those before them can straggle.
    long reached = latestTime;
    long before = Math.min(limit, zone.nextBorderAfter(time));
    boolean byLp = zone.dependsOnLp(time);
    boolean saves = time >= zone.allSafeBefore();
    setSaving(saves, saves);
    for (int count = 1, target = events.target(slot); ; count++) {
      LpCore lp = lps[target];
      WarpLp state = warpLps[target];
      if (byLp) {
        saves = state.isSaved && !zone.contains(target, time);
        setSaving(saves, saves && zone.isAfterGvt(events, slot));
      }
      if (saves) {
        history.open(lp, events, slot, time);
        state.copyFields(lp, journal);
        if (state.isExamined) {
          state.beforeSavedEvent();
        }
      } else {
        zone.count(time);
      }
      pending.remove(slot);
      long journalStart = journal.position();
      boolean succeeded;
      try {
        succeeded = executor.execute(lp, events, slot);
        if (state.isExamined || journal.hasStoredMutables()) {
          succeeded &= logChanges(lp, state, slot, saves, journalStart);
        }
      } catch (OutOfMemoryError e) {
        abort(e, lp, journalStart);
        return stop(count);
      }
      route(target, saves);
      if (saves) {
        history.close();
      }
      if (!succeeded) {
        member.failed();
        return stop(FAILED);
      }
      if (count == most || (slot = pending.peek()) == EventList.NONE) {
        return stop(count);
      }
      time = events.time(slot);
      target = events.target(slot);
      if (time >= before
          || Tags.isAnti(events.tag(slot))
          || (time <= reached && executor.mayHaveReached(lps[target], time))) {
        return stop(count);
      }
    }
  }

  private void setSaving(boolean saves, boolean speculative) {
    journal.setWanted(saves);
    executor.setSpeculative(speculative);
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
        sendLog.add(time, rank, serial, target, tag);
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

  /**
   * Undoes an event that has run out of memory, perhaps only because its state was wrong. As each
   * such try is slow, the LP's events from now on wait until they are certain.
   */
  private void abort(OutOfMemoryError error, LpCore lp, long journalStart) {
    if (!executor.isSpeculative()) {
      throw error;
    }
    context.dropReserve();
    executor.abandonEvent();
    outbox.truncate(0);
    warpLps[Lps.id(lp)].revert(saver, journalStart);
    history.close();
    rollback.undoLatest();
    journal.trim();
    waitQueue.holdUntilCertain(lp);
    context.takeReserve();
  }
}
