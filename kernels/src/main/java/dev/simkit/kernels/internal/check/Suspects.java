package dev.simkit.kernels.internal.check;

import dev.simkit.kernels.internal.run.ModelCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** What the inspection of a model's code suggests as the cause of a difference between two runs. */
final class Suspects {
  private static final int PAUSES_PER_HANDLER = 20;
  private static final int MAX_PAUSES = 500;

  final ModelCode code;
  private final Map<Object, Integer> pauses = new HashMap<>();
  private int pausesLeft = MAX_PAUSES;

  Suspects(ModelCode code) {
    this.code = code;
  }

  String explanation() {
    List<String> hazards = code.hazards();
    return hazards.isEmpty()
        ? "; look for a static field, a random generator other than random(), the wall clock, hash order, or an object that a factory does not make anew"
        : "; " + String.join("; ", hazards);
  }

  /**
   * Waits for the next millisecond if the model may read the wall clock, as two runs of an event
   * would otherwise read the same time. It waits only the first few times for each handler.
   */
  void waitForClockTick(Object handler) {
    if (code.readsClock()
        && pausesLeft > 0
        && pauses.merge(handler, 1, Integer::sum) <= PAUSES_PER_HANDLER) {
      pausesLeft--;
      long start = System.currentTimeMillis();
      while (System.currentTimeMillis() == start) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
      }
    }
  }
}
