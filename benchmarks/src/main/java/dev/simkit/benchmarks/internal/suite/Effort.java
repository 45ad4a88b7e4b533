package dev.simkit.benchmarks.internal.suite;

import dev.simkit.api.InputException;
import dev.simkit.benchmarks.internal.compare.Plan;
import dev.simkit.benchmarks.internal.run.Text;

/**
 * How long the suite measures.
 *
 * @param quick whether this is only a trial of the suite itself, too short to judge speed by
 * @param events about how many events an ATM run is shortened to; other runs are in proportion
 * @param jvmWarmUpSeconds the least time for which each JVM runs events before any is timed
 */
public record Effort(boolean quick, long events, int repeats, double jvmWarmUpSeconds) {
  private static final long LEAST_EVENTS = 10_000;

  /** Throws an {@link InputException} for a count that is out of range. */
  public Effort {
    Plan.checkRepeats(repeats);
    if (events < LEAST_EVENTS) {
      throw new InputException("events must be at least " + LEAST_EVENTS + ", but got " + events);
    }
  }

  /** Returns the usual effort. More cores get longer runs, or theirs would be too short to time. */
  public static Effort of(boolean quick, int cores) {
    return quick
        ? new Effort(true, 100_000, 1, 0)
        : new Effort(false, 5_000_000L * Math.max(1, cores / 4), 5, 3);
  }

  /** Returns it in a few words. */
  public String describe() {
    return Text.format("%s--events %d --repeats %d", quick ? "--quick " : "", events, repeats);
  }
}
