package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.state.LpState;
import dev.simkit.kernels.internal.state.StateSaver;

/** An LP's state, and where its latest event is in the {@link History}. */
final class WarpLp extends LpState {
  long lastRecord = History.NONE;

  /** No earlier than the time of any event that the LP has run and not undone. */
  long lastTime = -1;

  /** How far beyond GVT its events are final; see {@link SafeDistances}. */
  final long safeTicks;

  /** Whether its events may run before they are certain. */
  boolean speculates;

  /** Whether its state is saved. If not, it never speculates. */
  final boolean isSaved;

  // The last event to itself that a straggler has undone, and that straggler, for the wait queue.
  long undoneTime = -1;
  long stragglerTime;

  WarpLp(LpCore lp, StateSaver saver, long safeTicks) {
    super(lp, saver, StateSaver.mayRollBack(lp));
    isSaved = StateSaver.mayRollBack(lp);
    speculates = isSaved;
    this.safeTicks = safeTicks;
  }
}
