package dev.simkit.api.process;

/**
 * Something for which processes can {@linkplain SimProcess#await wait}. It has no memory: only
 * those that are waiting when it fires go on.
 */
public final class Signal {
  WaitingLine line = new WaitingLine(null); // Not final, as the package's description explains.

  /** Makes one. It belongs to the LP that keeps it. */
  public Signal() {}

  /** Lets every waiting process go on, by priority and then in order of arrival. */
  public void fire() {
    while (!line.isEmpty()) {
      line.serve().endWait();
    }
  }

  /** Returns the number of processes that are waiting. */
  public int waiting() {
    return line.size();
  }
}
