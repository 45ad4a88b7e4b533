package dev.simkit.stress;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.kernels.internal.queue.Calendar;

/** Events whose every word follows from their time, so that a torn or stale copy shows. */
public final class Events {
  /** What {@link #timeIfWhole} returns for a damaged event. */
  public static final long TORN = -1;

  private Events() {}

  /** Returns a block with one event, which has a payload. */
  public static EventBlock one(long time, int target) {
    EventCopy event =
        new EventCopy(time, 0, time + 1, target, time + 2, time + 3, time + 4, 1, time);
    EventBlock block = new EventBlock(1);
    event.writeTo(block, 0);
    return block;
  }

  /** Returns the time of a copy of such an event, or {@link #TORN}. */
  public static long timeIfWhole(EventBlock events, int index) {
    EventCopy event = events.copy(index);
    long time = event.time();
    boolean whole =
        event.serial() == time + 1
            && event.a() == time + 2
            && event.b() == time + 3
            && event.c() == time + 4
            && event.payload() instanceof Long payload
            && payload == time;
    return whole ? time : TORN;
  }

  /** Returns the time of the first event in a list, 0 if it is empty, or {@link #TORN}. */
  public static long first(Calendar list) {
    return list.size() == 0 ? 0 : timeIfWhole(list.events(), list.peek());
  }
}
