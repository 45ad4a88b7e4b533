package dev.simkit.benchmarks.internal.suite;

import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.JvmWarmUp;
import dev.simkit.experiments.internal.timing.TimingMethod;

/**
 * How long the suite measures. The last four are those of a {@link TimingMethod}.
 *
 * @param targets whether it measures the speed targets in place of the study
 * @param quick whether this is only a trial of the suite itself, too short to judge speed by
 * @param events about how many events an ATM run is shortened to; other runs are in proportion
 */
public record SuiteOptions(
    boolean targets,
    boolean quick,
    long events,
    int repeats,
    int forks,
    double jvmWarmUpSeconds,
    boolean jvmWarmUpUntilQuiet) {
  private static final long LEAST_EVENTS = 10_000;

  /** Throws an {@link InputException} for a count that is out of range. */
  public SuiteOptions {
    forks = new TimingMethod(repeats, forks, JvmWarmUp.NONE).forks();
    if (events < LEAST_EVENTS) {
      throw new InputException("events must be at least " + LEAST_EVENTS + ", but got " + events);
    }
  }

  public static SuiteOptions of(boolean targets, boolean quick, long events, TimingMethod method) {
    return new SuiteOptions(
        targets,
        quick,
        events,
        method.repeats(),
        method.forks(),
        method.warmUp().seconds(),
        method.warmUp().untilQuiet());
  }

  /**
   * Returns the defaults. In the study more cores get longer runs, or theirs would be too short to
   * time. The targets fix their threads, and have time for one warm-up each.
   */
  public static SuiteOptions usual(boolean targets, boolean quick, int cores) {
    if (quick) {
      return of(targets, true, 100_000, TimingMethod.ONCE_COLD);
    }
    return targets
        ? of(true, false, 5_000_000, new TimingMethod(6, 1, JvmWarmUp.UNTIL_QUIET))
        : of(
            false,
            false,
            5_000_000L * Math.max(1, cores / 4),
            new TimingMethod(12, 4, JvmWarmUp.UNTIL_QUIET));
  }

  public TimingMethod timing() {
    return new TimingMethod(repeats, forks, new JvmWarmUp(jvmWarmUpSeconds, jvmWarmUpUntilQuiet));
  }

  /** Returns them as on the command line. */
  public String describe() {
    return Text.format(
        "%s%s--events %d --repeats %d --forks %d%s",
        targets ? "--targets " : "",
        quick ? "--quick " : "",
        events,
        repeats,
        forks,
        jvmWarmUpUntilQuiet ? "" : " --jvm-warm-up " + Text.figure(jvmWarmUpSeconds) + "s");
  }
}
