package dev.simkit.kernels.internal.warp;

/**
 * Chooses after how many events an LP is copied again. Copying rarely costs less for each event,
 * but a rollback must then run more events again. The sum is least at the square root of twice the
 * cost of a copy, in events, times the events between rollbacks (Lin and others, 1993).
 */
final class SavingInterval {
  /** Once copying costs this little for each event, a longer interval would only take memory. */
  private static final double NEGLIGIBLE_NANOS = 4;

  /** The counts are halved after this many rollbacks, so that they follow a change. */
  private static final int REMEMBERED_ROLLBACKS = 16;

  /** Timing fewer events would mostly measure the clock. */
  private static final int MIN_TIMED_EVENTS = 8;

  private double copyNanos;
  private double eventNanos = 50;
  private double events;
  private double rollbacks;

  /** Notes a copy, made this many events after the one before. */
  void copied(long nanos, int eventsSince) {
    copyNanos = (double) nanos;
    events += eventsSince;
  }

  /** Notes events after which no copy was needed. */
  void skipped(int count) {
    events += count;
  }

  /** Notes a rollback that has run some events again. */
  void coasted(long nanos, int count) {
    if (count >= MIN_TIMED_EVENTS) {
      eventNanos = (eventNanos + (double) nanos / count) / 2;
    }
    if (++rollbacks > REMEMBERED_ROLLBACKS) {
      rollbacks /= 2;
      events /= 2;
    }
  }

  /** Returns how many of the LP's events take this long. */
  long eventsIn(long nanos) {
    return (long) ((double) nanos / eventNanos);
  }

  /**
   * Returns the best interval, given the events since the last copy. Until it knows better, it
   * expects a rollback in the time of one copy.
   */
  int best(int eventsSince) {
    double copyEvents = copyNanos / eventNanos;
    double betweenRollbacks = (events + eventsSince + copyEvents) / (rollbacks + 1);
    return (int)
        Math.max(
            1,
            Math.min(copyNanos / NEGLIGIBLE_NANOS, Math.sqrt(2 * copyEvents * betweenRollbacks)));
  }
}
