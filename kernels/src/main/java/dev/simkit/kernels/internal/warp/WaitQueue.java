package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Padded;
import java.util.Arrays;
import java.util.BitSet;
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

  /** LPs whose ids are equal modulo this share a memory of their last rollback. */
  private static final int REMEMBERED_LPS = 256;

  private final boolean enabled;

  // The last event to itself that a straggler has undone on an LP, and that straggler.
  private final long[] undoneTimes = new long[REMEMBERED_LPS];
  private final long[] stragglerTimes = new long[REMEMBERED_LPS];

  /** The LPs that do not speculate at all. */
  private final BitSet certainOnly = new BitSet(0);

  private long nearTicks = EventKey.NEVER;

  /** The worker's time when the present wait began, or {@link #NONE}. */
  private long waitingSince = NONE;

  private long heldTime;

  /** Whether far events may run after all, as only they can show that a stuck handler is wrong. */
  boolean suspended;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  WaitQueue(boolean enabled) {
    this.enabled = enabled;
    Arrays.fill(undoneTimes, -1);
  }

  /**
   * Returns whether a speculative event must wait, given the time of the worker's last event and
   * GVT's.
   */
  boolean holds(EventBlock events, int index, long now, long gvtTime) {
    if (!certainOnly.isEmpty() && certainOnly.get(events.target(index))) {
      return true;
    }
    long time = events.time(index);
    if (time - Math.max(now, gvtTime) <= nearTicks || !isToItself(events, index) || suspended) {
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

  /**
   * Returns a time before which it need not be asked about any event, given the time of one that
   * may run and GVT's.
   */
  long ignoresBefore(long now, long gvtTime) {
    long near = EventKey.later(Math.max(now, gvtTime), nearTicks);
    return !certainOnly.isEmpty() ? 0 : waitingSince == NONE ? near : Math.min(near, heldTime);
  }

  /**
   * Hears of the earliest event to itself that a straggler has undone on an LP, or of -1 for none.
   */
  void undone(int lp, long time, long stragglerTime) {
    if (time < 0) {
      return;
    }
    int place = lp % REMEMBERED_LPS;
    if (enabled && time == undoneTimes[place] && stragglerTime > stragglerTimes[place]) {
      nearTicks = stragglerTime - stragglerTimes[place];
    }
    undoneTimes[place] = time;
    stragglerTimes[place] = stragglerTime;
  }

  /** Has all of an LP's events wait until they are certain. */
  void holdUntilCertain(LpCore lp) {
    certainOnly.set(Lps.id(lp));
  }

  static boolean isToItself(EventBlock events, int index) {
    return EventKey.sender(events.rank(index)) == events.target(index);
  }
}
