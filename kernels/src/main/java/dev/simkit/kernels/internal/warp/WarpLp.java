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

  WarpLp(LpCore lp, StateSaver saver, long safeTicks) {
    super(lp, saver);
    this.safeTicks = safeTicks;
  }
}
