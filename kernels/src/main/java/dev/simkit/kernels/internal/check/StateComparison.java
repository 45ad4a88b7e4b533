package dev.simkit.kernels.internal.check;

import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.state.ImmutabilityCache;
import java.util.Optional;

/** Finds out whether some code changes an LP, even one that holds the JDK's collections. */
public final class StateComparison {
  private StateComparison() {}

  /** Runs the code, and returns the first field that it has changed. */
  public static Optional<String> changeBy(Runnable code, LpCore lp) {
    ImmutabilityCache immutables = new ImmutabilityCache();
    Snapshot before = Snapshot.ofState(lp, immutables);
    code.run();
    return before.difference(Snapshot.ofState(lp, immutables));
  }
}
