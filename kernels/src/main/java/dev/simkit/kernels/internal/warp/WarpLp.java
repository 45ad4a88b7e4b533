package dev.simkit.kernels.internal.warp;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.state.FieldCopier;
import dev.simkit.kernels.internal.state.LpState;
import dev.simkit.kernels.internal.state.StateSaver;
import org.jspecify.annotations.Nullable;

/**
 * How an LP's state is saved: incrementally, and from the event at which that becomes impossible or
 * costly, periodically. LPs of one class and worker share one if they have no parts.
 */
final class WarpLp extends LpState {
  /** Whether its state is saved. If not, it never speculates. */
  final boolean isSaved;

  /**
   * Whether it must see each event, as it has shadows or periodic copies, or may have got some. If
   * not, its fields are copied and its containers log themselves, so only an event that stores a
   * mutable object needs more.
   */
  boolean isExamined;

  private final FieldCopier copier;
  private final StateSaver saver;
  private final PeriodicSaver periodicSaver;
  @Nullable PeriodicState periodic;

  WarpLp(LpCore lp, PeriodicSaver periodicSaver) {
    super(lp, periodicSaver.saver, StateSaver.mayRollBack(lp));
    this.periodicSaver = periodicSaver;
    saver = periodicSaver.saver;
    isSaved = StateSaver.mayRollBack(lp);
    copier = saver.copierFor(lp);
    isExamined = hasShadows() || needsPeriodicSaving();
    if (needsPeriodicSaving()) {
      savePeriodically(History.NONE);
    }
  }

  /** Returns whether all that can change is copied, so that this serves any LP of its class. */
  boolean isShareable() {
    return !hasParts() && !isExamined;
  }

  /** Catches up with any events that have gone unsaved. Only an examined LP needs this. */
  void beforeSavedEvent() {
    if (periodic == null) {
      refreshShadows(saver);
      if (needsPeriodicSaving()) {
        savePeriodically(History.NONE);
      }
    }
    if (periodic != null) {
      periodic.beforeSavedEvent();
    }
  }

  /** Starts an event's entries in the journal. */
  void copyFields(LpCore lp, Journal journal) {
    copier.save(lp, journal);
  }

  /**
   * Takes note of an event of an examined LP, or of one that has stored a mutable object.
   *
   * @param record the event's, or {@link History#NONE} if it goes unsaved
   * @throws ModelException if the LP holds something that cannot be rolled back; the event can
   *     still be undone
   */
  void afterEvent(EventBlock events, int index, long record, long journalStart) {
    if (periodic != null) {
      periodic.afterEvent(events, index, record);
      return;
    }
    isExamined = true;
    if (record == History.NONE) {
      forgetChanges(saver, journalStart);
    } else {
      saveChanges(saver);
    }
    if (needsPeriodicSaving()) {
      savePeriodically(record);
    }
  }

  private void savePeriodically(long afterRecord) {
    PeriodicState state = new PeriodicState(lp(), periodicSaver);
    if (afterRecord != History.NONE) {
      state.copy(afterRecord);
    }
    detach();
    periodic = state;
  }

  /**
   * Undoes the event of a record, given all of its entries. A rollback ends with {@link
   * #endRollback}.
   */
  void undoEvent(LpCore lp, long record, Journal journal, long from, long to) {
    if (periodic != null && !periodic.forget(record)) {
      periodic = null;
      attach(journal);
    }
    undo(journal, from + copier.entries(), to);
    copier.restore(lp, journal, from);
  }

  void endRollback() {
    if (periodic != null) {
      periodic.coastForward();
    }
  }

  /**
   * Ends the stretch. Whether a model is refused must not depend on which events happened to be
   * saved.
   */
  void release() {
    if (periodic == null) {
      refreshShadows(saver);
      detach();
    } else {
      saver.requireSavable(lp());
    }
  }
}
