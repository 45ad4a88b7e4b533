package dev.simkit.kernels.internal.run;

import dev.simkit.api.internal.EventKey;

/**
 * How far beyond the committed time a kernel may do work that it cannot undo. A pause has to wait
 * until every LP has caught up with the one that is furthest ahead, so the horizon stays about half
 * a second of real time away, however independent the LPs are. In a model that lets LPs end the
 * run, it is also within that delay. One thread at a time uses it.
 */
public final class Horizon {
  private static final double LEAD_NANOS = 5e8;

  /** However slow events are, each worker gets this many within the horizon. */
  private static final int EVENTS_PER_WORKER = 4;

  private static final long FIRST_WIDTH_TICKS = 1024;
  private static final double MAX_GROWTH = 8;

  private final long maxWidthTicks;
  private long widthTicks = FIRST_WIDTH_TICKS;
  private int workers = 1;

  // Where the period that is being measured began.
  private long markTime;
  private long markEvents;
  private long markNanos;

  Horizon(long endRunDelayTicks) {
    maxWidthTicks = EventKey.later(endRunDelayTicks, 1);
  }

  /** Takes its first width from a pilot, which has covered some ticks in some real time. */
  public void estimate(long spanTicks, double nanos) {
    widthTicks =
        Math.max(
            widthTicks,
            (long) ((double) spanTicks * Math.min(MAX_GROWTH * MAX_GROWTH, LEAD_NANOS / nanos)));
  }

  /** Starts a stretch, whose events count from 0, and returns the first horizon. */
  public long start(long time, int workerCount, long nowNanos) {
    workers = workerCount;
    mark(time, 0, nowNanos);
    return beyond(time);
  }

  /**
   * Returns the time before which work may be final, now that the run is committed up to a time.
   */
  public long advance(long committedTime, long events, long nowNanos) {
    long covered = committedTime - markTime;
    double nanos = (double) (nowNanos - markNanos);
    // It widens well before workers get there, as GVT lags behind them.
    if (covered > 0
        && ((double) covered * MAX_GROWTH >= (double) widthTicks || nanos > 2 * LEAD_NANOS)) {
      double factor =
          Math.max(
              LEAD_NANOS / nanos,
              (double) EVENTS_PER_WORKER * workers / (double) (events - markEvents));
      widthTicks =
          Math.max(1, (long) Math.min((double) covered * factor, MAX_GROWTH * (double) widthTicks));
      mark(committedTime, events, nowNanos);
    }
    return beyond(committedTime);
  }

  private long beyond(long time) {
    return EventKey.later(time, Math.min(widthTicks, maxWidthTicks));
  }

  private void mark(long time, long events, long nanos) {
    markTime = time;
    markEvents = events;
    markNanos = nanos;
  }
}
