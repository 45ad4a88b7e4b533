package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.LpCore;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Predicts what an event will cost from a moving average for its kind and its LP's class. Two such
 * pairs may share an average, which can cost only speed.
 */
final class EventCosts {
  /** The cost of a kind of event that has yet to be timed. */
  static final long UNKNOWN = Long.MAX_VALUE;

  private static final int SLOTS = 1024;
  private static final int SLOTS_PER_CLASS = 67;
  private static final int SMOOTHING = 8;

  private final long heavyNanos;
  private final int[] firstSlotOfLp;
  private final long[] nanos = new long[SLOTS];

  EventCosts(LpCore[] lps, long heavyNanos) {
    this.heavyNanos = heavyNanos;
    Map<Class<?>, Integer> classes = new HashMap<>();
    firstSlotOfLp = new int[lps.length];
    for (int id = 0; id < lps.length; id++) {
      int number = classes.computeIfAbsent(lps[id].getClass(), type -> classes.size());
      firstSlotOfLp[id] = number * SLOTS_PER_CLASS;
    }
    Arrays.fill(nanos, UNKNOWN);
  }

  long nanosOf(EventBlock events, int index) {
    return nanos[slotOf(events, index)];
  }

  boolean isLight(long costNanos) {
    return costNanos < heavyNanos;
  }

  void record(EventBlock events, int index, long measuredNanos) {
    int slot = slotOf(events, index);
    long mean = nanos[slot];
    if (mean == UNKNOWN) {
      nanos[slot] = measuredNanos;
    } else {
      // A thread that lost its core for a while must not make light events look heavy for long.
      long sample = Math.min(measuredNanos, SMOOTHING * (mean + heavyNanos + 1));
      nanos[slot] = mean + (sample - mean) / SMOOTHING;
    }
  }

  private int slotOf(EventBlock events, int index) {
    int kind = (int) events.serial(index) & EventKey.MAX_KIND;
    return (firstSlotOfLp[events.target(index)] + kind) & (SLOTS - 1);
  }
}
