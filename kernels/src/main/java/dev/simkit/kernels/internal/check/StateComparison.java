package dev.simkit.kernels.internal.check;

import dev.simkit.api.internal.LpCore;
import java.util.Optional;

/** Finds out whether some code changes an LP, even one that holds the JDK's collections. */
public final class StateComparison {
  private StateComparison() {}

  /** Runs the code, and returns the first field that it has changed. */
  public static Optional<String> changeBy(Runnable code, LpCore lp) {
    Snapshot before = Snapshot.ofAllState(lp);
    code.run();
    return before.difference(Snapshot.ofAllState(lp));
  }
}
