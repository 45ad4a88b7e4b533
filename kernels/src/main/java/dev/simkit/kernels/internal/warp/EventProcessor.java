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
  private final Executor executor;
  private final StateSaver saver;
  private final Calendar pending;
  private final History history;
  private final MessageRouter router;
  long sends; // including any since cancelled

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  EventProcessor(
      Executor executor,
      StateSaver saver,
      Calendar pending,
      History history,
      MessageRouter router) {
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
   */
  boolean process(WarpLp warpLp, int slot, boolean undoable) {
    EventBlock events = pending.events();
    Outbox outbox = executor.outbox();
    int firstSend = outbox.size();
    long journalStart = saver.journal().position();
    if (undoable) {
      warpLp.refreshShadows(saver);
      history.open(warpLp, events, slot);
    }
    pending.remove(slot);
    boolean succeeded = executor.execute(warpLp.lp(), events, slot);
    try {
      if (undoable) {
        warpLp.saveChanges(saver);
      } else {
        warpLp.forgetChanges(saver, journalStart);
      }
    } catch (ModelException unsavable) {
      executor.fail(warpLp.lp(), unsavable);
      succeeded = false;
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
}
