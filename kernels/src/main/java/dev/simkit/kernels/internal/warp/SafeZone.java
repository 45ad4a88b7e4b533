package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.run.Horizon;
import dev.simkit.kernels.internal.sync.Throttle;
import dev.simkit.kernels.internal.sync.TimeBound;
import dev.simkit.kernels.internal.sync.VirtualTime;
import org.jspecify.annotations.Nullable;

/**
 * The times at which nothing from another worker can still reach an LP: within its {@link
 * SafeDistances safe distance} of the zone's start, which is GVT or, if that is later, the least
 * {@link WorkerClocks final time} of the other workers. An event there that is first in the pending
 * list is final, and needs no saving. The slowest worker is always in its zone, so it speeds up
 * while the others pay for optimism.
 *
 * <p>The zone also ends at the {@link Horizon}. It holds only if the worker has read its mailboxes
 * since it read those times.
 */
final class SafeZone extends Padded {
  /** By LP: how far beyond the start its events are final. */
  private final long[] safeTicks;

  private long narrowestTicks = EventKey.NEVER;
  private long widestTicks;
  private long horizon;
  private long allSafeBefore;
  private long noneSafeFrom;
  private long start;
  private long gvtTime;
  private int gvtDepth = VirtualTime.START.depth();
  private long events;
  private long lastTime;

  // Unsaved events leave no history for flow control to count, so they are limited here.
  private final Throttle throttle = new Throttle();
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  SafeZone(long[] safeTicks) {
    this.safeTicks = safeTicks;
  }

  void include(int lp) {
    narrowestTicks = Math.min(narrowestTicks, safeTicks[lp]);
    widestTicks = Math.max(widestTicks, safeTicks[lp]);
  }

  /** Returns whether a worker that has been as far as this time may hold final work beyond GVT. */
  boolean mayBeAhead(long latestTime) {
    return latestTime > gvtTime && EventKey.later(start, widestTicks) - gvtTime > 1;
  }

  /** Moves the horizon, though never back over an event that has run in the zone. */
  void setHorizon(long wanted, long latestTime) {
    long used = Math.min(horizon, Math.min(latestTime + 1, EventKey.later(start, widestTicks)));
    horizon = Math.max(wanted, used);
    findEnds();
  }

  long horizon() {
    return horizon;
  }

  long narrowestTicks() {
    return narrowestTicks;
  }

  long allSafeBefore() {
    return allSafeBefore;
  }

  void advance(VirtualTime gvt, long finalTimeOfOthers) {
    start = Math.max(start, Math.max(gvt.time(), finalTimeOfOthers));
    gvtTime = gvt.time();
    gvtDepth = gvt.depth();
    findEnds();
  }

  private void findEnds() {
    allSafeBefore = Math.min(horizon, EventKey.later(start, narrowestTicks));
    noneSafeFrom = Math.min(horizon, EventKey.later(start, widestTicks));
  }

  /** Returns whether an event is beyond both GVT and its LP's zone, so that it may be undone. */
  boolean isSpeculative(EventBlock block, int index) {
    return isAfterGvt(block, index) && !contains(block.target(index), block.time(index));
  }

  boolean isAfterGvt(EventBlock block, int index) {
    long time = block.time(index);
    return time > gvtTime || (time == gvtTime && block.depth(index) > gvtDepth);
  }

  /**
   * Returns whether events at a time may be final for some LPs and speculative for others. Earlier
   * times are safe for all, and later ones for none.
   */
  boolean dependsOnLp(long time) {
    return time >= allSafeBefore && time < allSpeculativeFrom();
  }

  /** Returns where the next of those three ranges of time starts. */
  long nextBorderAfter(long time) {
    return time < allSafeBefore
        ? allSafeBefore
        : time < allSpeculativeFrom() ? allSpeculativeFrom() : EventKey.NEVER;
  }

  private long allSpeculativeFrom() {
    return Math.max(noneSafeFrom, EventKey.later(gvtTime, 1));
  }

  /** Returns whether a time that is not before GVT is safe for an LP. */
  boolean contains(int lp, long time) {
    // The first two tests mostly save reading the LP's own distance.
    return time < noneSafeFrom && (time < allSafeBefore || time - start < safeTicks[lp]);
  }

  /**
   * Lowers a bound, and returns true, if this many events have run since the last mark and GVT has
   * yet to reach the mark's time.
   */
  boolean throttle(long limit, TimeBound bound) {
    if (!throttle.isUsedUp(events, limit) || throttle.tryMoveMark(events, lastTime, gvtTime)) {
      return false;
    }
    bound.lowerTo(throttle.markTime(), Integer.MAX_VALUE);
    return true;
  }

  /** Returns whether a worker at this time will soon have to save events, unless GVT moves. */
  boolean isNearEnd(long now) {
    long lead = now - start;
    return lead < narrowestTicks && lead > narrowestTicks / 2;
  }

  void count(long time) {
    events++;
    lastTime = time;
  }

  /** Returns how many events and wake-ups have run unsaved. */
  long events() {
    return events;
  }
}
