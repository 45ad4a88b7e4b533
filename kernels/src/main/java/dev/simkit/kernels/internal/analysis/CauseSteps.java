package dev.simkit.kernels.internal.analysis;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/** For each pending event, the step at which its cause finished in every schedule. */
final class CauseSteps {
  private final int width;
  private final IntArrayList free = new IntArrayList();
  private long[] steps;
  private int used;

  CauseSteps(int schedules) {
    width = schedules;
    steps = new long[width];
  }

  /** Keeps a copy of some steps, and returns the ticket for them. */
  int keep(long[] finished) {
    int ticket = free.isEmpty() ? fresh() : free.removeAt(free.size() - 1);
    System.arraycopy(finished, 0, steps, ticket, width);
    return ticket;
  }

  /** Copies out the steps of a ticket, which is then spent. */
  void take(int ticket, long[] finished) {
    System.arraycopy(steps, ticket, finished, 0, width);
    free.addInt(ticket);
  }

  private int fresh() {
    if (used + width > steps.length) {
      steps = Arrays.copyOf(steps, used + used / 2 + width);
    }
    used += width;
    return used - width;
  }
}
