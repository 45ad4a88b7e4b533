package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.EventKey;

/**
 * A point in the event order: a time and a zero-delay depth. Whatever an event sends is for a
 * strictly later virtual time, so the events of one virtual time are independent unless they share
 * an LP.
 */
public record VirtualTime(long time, int depth) {
  /** Before every event. */
  public static final VirtualTime START = new VirtualTime(0, -1);

  /** After every event. */
  public static final VirtualTime NEVER = new VirtualTime(EventKey.NEVER, 0);

  /** Returns whether this is strictly earlier than the given time and depth. */
  public boolean isBefore(long otherTime, int otherDepth) {
    return time < otherTime || (time == otherTime && depth < otherDepth);
  }

  public boolean isAfter(long otherTime, int otherDepth) {
    return time > otherTime || (time == otherTime && depth > otherDepth);
  }
}
