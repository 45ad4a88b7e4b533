package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import org.jspecify.annotations.Nullable;

/** A mutable virtual time, such as the latest that a worker may run. One thread owns it. */
public final class TimeBound extends Padded {
  private long time = EventKey.NEVER;
  private int depth;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  public void set(long newTime, int newDepth) {
    time = newTime;
    depth = newDepth;
  }

  public void set(TimeBound other) {
    set(other.time, other.depth);
  }

  public void clear() {
    set(EventKey.NEVER, -1);
  }

  public void lowerTo(long otherTime, int otherDepth) {
    if (otherTime < time || (otherTime == time && otherDepth < depth)) {
      set(otherTime, otherDepth);
    }
  }

  public void raiseTo(VirtualTime other) {
    raiseTo(other.time(), other.depth());
  }

  public void raiseTo(long otherTime, int otherDepth) {
    if (otherTime > time || (otherTime == time && otherDepth > depth)) {
      set(otherTime, otherDepth);
    }
  }

  public long time() {
    return time;
  }

  public int depth() {
    return depth;
  }

  /** Returns whether an event is at or before the bound. */
  public boolean allows(EventBlock events, int index) {
    long eventTime = events.time(index);
    return eventTime < time || (eventTime == time && events.depth(index) <= depth);
  }
}
