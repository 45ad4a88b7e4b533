package dev.simkit.spi;

/** A copy of all of one LP's state, made by {@link Worker#save}. */
public interface SavedState {
  /**
   * Puts the LP back as it was, and takes back the trace lines, errors and counts of the events
   * that it has run since. The kernel must cancel what those events sent, and run again the ones
   * that still stand. A copy can be restored many times, but not after an older one of the same LP
   * has been. Call it on the worker that made it, which must also have run those events.
   */
  void restore();
}
