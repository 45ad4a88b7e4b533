package dev.simkit.experiments.internal.timing;

import dev.simkit.api.StopReason;
import dev.simkit.experiments.internal.output.Text;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;

/**
 * How a JVM runs a model untimed, so that the timed runs use compiled code.
 *
 * @param seconds the real time for which it does so
 * @param untilQuiet whether it stops sooner, once the JIT compiler has nearly nothing left to do
 */
public record JvmWarmUp(double seconds, boolean untilQuiet) {
  /** The default. The built-in models need a few seconds on two cores. */
  public static final JvmWarmUp UNTIL_QUIET = new JvmWarmUp(15, true);

  /** No warm-up. */
  public static final JvmWarmUp NONE = new JvmWarmUp(0, false);

  /** The compiler reports a method's time only when it has finished it, so this outlasts most. */
  private static final double WINDOW_SECONDS = 0.75;

  /** Rare paths are compiled bit by bit for minutes, so quiet is not silent. */
  private static final double QUIET_SHARE = 0.05;

  private static final int LEAST_RUNS = 8;
  private static final int GREATEST_GROWTH = 8;

  /**
   * Makes several short runs rather than one that is cut off, so that the compiler also sees a run
   * start and end, and a timed run enters compiled code from the top. They grow towards the length
   * of the timed run, whose later events may take other paths.
   *
   * @param clock gives the real time in seconds
   * @param compiler gives the seconds that the JIT compiler has spent so far while events ran
   * @return false if it was to wait for the compiler, which was still busy when the time was up
   */
  boolean run(
      LongFunction<Measurement> runUntil,
      DoubleSupplier clock,
      DoubleSupplier compiler,
      long firstTicks,
      long endTicks) {
    double deadline = clock.getAsDouble() + seconds;
    double windowStart = clock.getAsDouble();
    double compiledBefore = compiler.getAsDouble();
    long ticks = Math.min(endTicks, Math.max(1, firstTicks));
    while (clock.getAsDouble() < deadline) {
      Measurement run = runUntil.apply(ticks);
      double growth = Math.min(GREATEST_GROWTH, seconds / LEAST_RUNS / run.wallSeconds());
      double window = clock.getAsDouble() - windowStart;
      if (ticks < endTicks && run.stopReason() != StopReason.DRAINED && growth > 1.5) {
        ticks = Math.min(endTicks, (long) Math.ceil((double) ticks * growth));
      } else if (window < WINDOW_SECONDS) {
        continue;
      } else if (untilQuiet && compiler.getAsDouble() - compiledBefore < QUIET_SHARE * window) {
        return true;
      }
      windowStart = clock.getAsDouble();
      compiledBefore = compiler.getAsDouble();
    }
    return !untilQuiet;
  }

  String describe() {
    if (seconds == 0) {
      return "It was not warmed up.";
    }
    return Text.format(
        untilQuiet
            ? "It first ran the model untimed until its JIT compiler was quiet, for at most %s s."
            : "It first ran the model untimed for about %s s.",
        Text.figure(seconds));
  }
}
