package dev.simkit.kernels.internal.sync;

/**
 * Judges the events that each round has counted against the run's limit. Whoever completes a round
 * owns it, and {@link Gvt} publishes what members need of it.
 */
final class EventLimit {
  private final long limit;
  private long pending;
  private long peakEvents;
  private long pendingAtLimit;
  private int roundsOver;
  private boolean over;
  private boolean overflowed;

  EventLimit(long limit, long initialEvents) {
    this.limit = limit;
    pending = initialEvents;
    peakEvents = initialEvents;
  }

  /** Fails only once nobody is ahead, for then a sequential run would hold as many events. */
  void check(RoundResult round, boolean federated) {
    pending = round.pending();
    long held = pending + round.saved();
    peakEvents = Math.max(peakEvents, held);
    // Members run on after their reports until they see the flag, so the first count is stale.
    // A process counts what has arrived, so in a federation those events may show a round later.
    roundsOver = over ? roundsOver + 1 : 0;
    if (roundsOver <= (federated ? 2 : 1)) {
      pendingAtLimit = pending;
    }
    // A conservative kernel cannot undo events, so growth by a whole limit also fails.
    overflowed = over && pending > limit && (!round.ahead() || pending - pendingAtLimit > limit);
    over = held > limit;
  }

  /** Shares out the room that is left. */
  long quotaAmong(int members) {
    // A member may report early in a round, and so use two quotas before the next count.
    return Math.max(limit - pending, limit / 8) / (2L * members);
  }

  boolean isOver() {
    return over;
  }

  /** Returns whether the run must fail. */
  boolean hasOverflowed() {
    return overflowed;
  }

  long peakEvents() {
    return peakEvents;
  }
}
