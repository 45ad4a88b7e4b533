package dev.simkit.kernels.internal.warp;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.state.StateSaver;
import org.jspecify.annotations.Nullable;

/** Runs one worker's events and routes their sends: with or without saving what an undo needs. */
final class EventProcessor extends Padded {
  private final WarpContext context;
  private final Rollback rollback;
  private final Executor executor;
  private final StateSaver saver;
  private final Calendar pending;
  private final History history;
  private final MessageRouter router;
  long sends; // including any since cancelled

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  EventProcessor(
      WarpContext context,
      Rollback rollback,
      Executor executor,
      StateSaver saver,
      Calendar pending,
      History history,
      MessageRouter router) {
    this.context = context;
    this.rollback = rollback;
    this.executor = executor;
    this.saver = saver;
    this.pending = pending;
    this.history = history;
    this.router = router;
  }

  /**
   * Runs the first pending event; returns false if it failed.
   *
   * @param undoable whether to save what undoing it would take
   * @param speculative whether it may have to be undone
   */
  boolean process(WarpLp warpLp, int slot, boolean undoable, boolean speculative) {
    EventBlock events = pending.events();
    Outbox outbox = executor.outbox();
    int firstSend = outbox.size();
    long journalStart = saver.journal().position();
    if (undoable) {
      warpLp.refreshShadows(saver);
      history.open(warpLp, events, slot);
    }
    pending.remove(slot);
    executor.setSpeculative(speculative);
    boolean succeeded;
    try {
      succeeded = executor.execute(warpLp.lp(), events, slot);
      if (undoable) {
        warpLp.saveChanges(saver);
      } else {
        warpLp.forgetChanges(saver, journalStart);
      }
    } catch (ModelException unsavable) {
      executor.fail(warpLp.lp(), unsavable);
      succeeded = false;
    } catch (OutOfMemoryError e) {
      if (!speculative) {
        throw e;
      }
      abort(warpLp, firstSend, journalStart);
      return true;
    }
    for (int i = firstSend; i < outbox.size(); i++) {
      outbox.setTag(i, Tags.positive(++sends));
      router.send(outbox, i);
    }
    if (undoable) {
      history.close();
    } else {
      outbox.truncate(firstSend);
    }
    return succeeded;
  }

  /**
   * Undoes an event that has run out of memory, perhaps only because its state was wrong. As each
   * such try is slow, the LP's events from now on wait until they are certain.
   */
  private void abort(WarpLp warpLp, int firstSend, long journalStart) {
    context.dropReserve();
    executor.abandonEvent();
    executor.outbox().truncate(firstSend);
    warpLp.revert(saver, journalStart);
    history.close();
    rollback.undoLatest();
    saver.journal().trim();
    warpLp.speculates = false;
    context.takeReserve();
  }
}
