package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;

/**
 * The last moment at which a worker may run events just now. It is reused, and one thread's own.
 */
public final class TimeBound extends Padded {
  private long time = EventKey.NEVER;
  private int depth;

  public void set(long newTime, int newDepth) {
    time = newTime;
    depth = newDepth;
  }

  public void set(TimeBound other) {
    set(other.time, other.depth);
  }

  /** Lifts all limits. */
  public void open() {
    set(EventKey.NEVER, -1);
  }

  /** Brings the horizon back to a moment, if that is earlier. */
  public void lowerTo(long otherTime, int otherDepth) {
    if (otherTime < time || (otherTime == time && otherDepth < depth)) {
      set(otherTime, otherDepth);
    }
  }

  /** Puts the horizon out to a moment, if that is later. */
  public void raiseTo(VirtualTime moment) {
    if (moment.isAfter(time, depth)) {
      set(moment.time(), moment.depth());
    }
  }

  public long time() {
    return time;
  }

  public int depth() {
    return depth;
  }

  /** Returns whether an event is at or before the horizon. */
  public boolean admits(EventBlock events, int index) {
    long eventTime = events.time(index);
    return eventTime < time || (eventTime == time && events.depth(index) <= depth);
  }
}
