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

  /** Keeps a copy of some steps, and returns a handle for them. */
  int store(long[] finished) {
    int handle = free.isEmpty() ? allocate() : free.removeAt(free.size() - 1);
    System.arraycopy(finished, 0, steps, handle, width);
    return handle;
  }

  /** Copies out the steps of a handle, which is then free for reuse. */
  void take(int handle, long[] finished) {
    System.arraycopy(steps, handle, finished, 0, width);
    free.addInt(handle);
  }

  private int allocate() {
    if (used + width > steps.length) {
      steps = Arrays.copyOf(steps, used + used / 2 + width);
    }
    used += width;
    return used - width;
  }
}
