package dev.simkit.kernels.internal.warp;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.state.StateSaver;

/** Runs one worker's events and routes their sends: so that they can be undone, or for good. */
final class EventProcessor extends Padded {
  private final Executor executor;
  private final StateSaver saver;
  private final Calendar pending;
  private final History history;
  private final MessageRouter post;
  private long sends;

  EventProcessor(
      Executor executor, StateSaver saver, Calendar pending, History history, MessageRouter post) {
    this.executor = executor;
    this.saver = saver;
    this.pending = pending;
    this.history = history;
    this.post = post;
  }

  /**
   * Runs the first pending event; returns false if it failed.
   *
   * @param undoable whether to save what undoing it would take
   */
  boolean process(WarpLp timeline, int slot, boolean undoable) {
    EventBlock events = pending.events();
    Outbox outbox = executor.outbox();
    int firstSend = outbox.size();
    long journalStart = saver.journal().position();
    if (undoable) {
      timeline.refreshShadows(saver);
      history.open(timeline, events, slot);
    }
    pending.remove(slot);
    boolean succeeded = executor.execute(timeline.lp(), events, slot);
    try {
      if (undoable) {
        timeline.saveChanges(saver);
      } else {
        timeline.forgetChanges(saver, journalStart);
      }
    } catch (ModelException unsavable) {
      executor.fail(timeline.lp(), unsavable);
      succeeded = false;
    }
    for (int i = firstSend; i < outbox.size(); i++) {
      outbox.setTag(i, Tags.positive(++sends));
      post.send(outbox, i);
    }
    if (undoable) {
      history.close();
    } else {
      outbox.truncate(firstSend);
    }
    return succeeded;
  }

  /** Returns how many events have been sent, including any since cancelled. */
  long sends() {
    return sends;
  }
}
