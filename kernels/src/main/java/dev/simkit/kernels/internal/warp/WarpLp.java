package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.Journal;
import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.state.FieldCopier;
import dev.simkit.kernels.internal.state.LpState;
import dev.simkit.kernels.internal.state.StateSaver;

/** How an LP's state is saved. LPs of one class and worker share one if they have no parts. */
final class WarpLp extends LpState {
  /** Whether its state is saved. If not, it never speculates. */
  final boolean isSaved;

  /** If false, all that can change is copied, and there is nothing to do after an event. */
  final boolean hasParts;

  private final FieldCopier copier;

  WarpLp(LpCore lp, StateSaver saver) {
    super(lp, saver, StateSaver.mayRollBack(lp));
    isSaved = StateSaver.mayRollBack(lp);
    copier = saver.copierFor(lp);
    hasParts = hasParts();
  }

  /** Starts an event's entries in the journal. */
  void copyFields(LpCore lp, Journal journal) {
    copier.save(lp, journal);
  }

  /** Undoes an event, given all of its entries. */
  void undoEvent(LpCore lp, Journal journal, long from, long to) {
    undo(journal, from + copier.entries(), to);
    copier.restore(lp, journal, from);
  }
}
