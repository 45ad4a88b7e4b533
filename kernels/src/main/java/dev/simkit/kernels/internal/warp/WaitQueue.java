package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import org.jspecify.annotations.Nullable;

/**
 * Holds back an LP's far events to itself, such as time-outs and final statistics, until simulated
 * time draws near (Unger et al. 2000, section 2.3). A worker with nothing else to do would run such
 * an event, and undo it for each nearer one that arrives. The pending list is sorted, so the events
 * that wait are simply its far end.
 *
 * <p>What is near is learnt. Nothing waits until one event has been undone twice; near is then the
 * distance between those two stragglers. It doubles after each wait in which nothing arrived.
 */
final class WaitQueue extends Padded {
  private static final long NONE = -1;

  private final boolean enabled;
  private long nearTicks = EventKey.NEVER;

  /** The worker's time when the present wait began, or {@link #NONE}. */
  private long waitingSince = NONE;

  private long heldTime;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  WaitQueue(boolean enabled) {
    this.enabled = enabled;
  }

  /**
   * Returns whether a speculative event must wait, given the time of the worker's last event and
   * GVT's.
   */
  boolean holds(EventBlock events, int index, long now, long gvtTime) {
    long time = events.time(index);
    if (time - Math.max(now, gvtTime) <= nearTicks || !isToItself(events, index)) {
      return false;
    }
    if (waitingSince == NONE || time != heldTime) {
      waitingSince = now;
      heldTime = time;
    }
    return true;
  }

  /**
   * Ends the wait if the worker, whose last event was at one time, is about to run the held one.
   */
  void beforeEvent(long now, long time) {
    if (waitingSince != NONE && time >= heldTime) {
      if (now == waitingSince) {
        nearTicks = EventKey.later(nearTicks, Math.max(1, nearTicks));
      }
      waitingSince = NONE;
    }
  }

  /** Hears of the earliest event to itself that a straggler has undone on an LP. */
  void undone(WarpLp warpLp, long time, long stragglerTime) {
    if (enabled && time == warpLp.undoneTime && stragglerTime > warpLp.stragglerTime) {
      nearTicks = stragglerTime - warpLp.stragglerTime;
    }
    warpLp.undoneTime = time;
    warpLp.stragglerTime = stragglerTime;
  }

  static boolean isToItself(EventBlock events, int index) {
    return EventKey.sender(events.rank(index)) == events.target(index);
  }
}
