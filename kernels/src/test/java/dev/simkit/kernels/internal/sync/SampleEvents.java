package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Output;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import java.util.ArrayList;
import java.util.List;

/** Makes events with any key, without an LP to send them. Each is the only one in its block. */
public final class SampleEvents {
  private SampleEvents() {}

  /** Returns an event from LP 0 to itself. */
  public static EventBlock eventAt(long time) {
    return eventAt(time, 0);
  }

  public static EventBlock eventAt(long time, int depth) {
    return block(event(time, depth, 0, 0, 0));
  }

  public static EventCopy event(long time, int depth, int sender, int target, long firstWord) {
    return new EventCopy(time, rank(depth, sender), 0, target, firstWord, 0, 0, 0, null);
  }

  public static EventBlock block(EventCopy event) {
    EventBlock block = new EventBlock(1);
    event.writeTo(block, 0);
    return block;
  }

  /** Empties an event list, and returns the times of its events in order. */
  public static List<Long> drainTimes(Calendar list) {
    List<Long> times = new ArrayList<>();
    for (int slot = list.peek(); slot != EventList.NONE; slot = list.peek()) {
      times.add(list.events().time(slot));
      list.remove(slot);
    }
    return times;
  }

  static Output traceLine(long time, int depth, String text) {
    return new Output(time, rank(depth, 0), 0, 0, text, null);
  }

  static Output failure(long time, String text) {
    return new Output(time, rank(0, 0), 0, 0, text, new IllegalStateException(text));
  }

  /** Follows the layout that {@code EventKey} documents, at priority 0. */
  private static long rank(int depth, int sender) {
    return (long) depth << 40 | 128L << 32 | sender;
  }
}
