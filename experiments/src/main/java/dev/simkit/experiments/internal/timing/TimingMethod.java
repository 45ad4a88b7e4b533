package dev.simkit.experiments.internal.timing;

import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.output.Text;
import java.util.stream.IntStream;

/**
 * How a {@link TimingLoop} measures.
 *
 * @param repeats the rounds, in each of which every configuration runs once
 * @param forks among how many JVMs, one after another, a configuration's rounds are shared
 */
public record TimingMethod(int repeats, int forks, JvmWarmUp warmUp) {
  /** The default. With fewer JVMs the interval of a ratio is much wider: see {@link Interval}. */
  public static final TimingMethod USUAL = new TimingMethod(50, 5, JvmWarmUp.UNTIL_QUIET);

  /** One run in a new JVM. */
  public static final TimingMethod ONCE_COLD = new TimingMethod(1, 1, JvmWarmUp.NONE);

  private static final int MAX_REPEATS = 1000;

  /** Throws an {@link InputException} for a count that is out of range. */
  public TimingMethod {
    check("repeats", repeats);
    check("forks", forks);
    forks = Math.min(forks, repeats);
  }

  private static void check(String name, int count) {
    if (count < 1 || count > MAX_REPEATS) {
      throw new InputException(name + " must be from 1 to " + MAX_REPEATS + ", but got " + count);
    }
  }

  /** Returns the rounds of a fork. Both count from 1. */
  int[] roundsOf(int fork) {
    return IntStream.rangeClosed((fork - 1) * repeats / forks + 1, fork * repeats / forks)
        .toArray();
  }

  public String describe() {
    return Text.format(
        "The configurations took turns, for up to %s, and only one ran at a time. Each had %s, which ran no other kernel. %s"
            + " A run is timed from the named kernel's first event to its last commit, which leaves out set-up, the first partition and the pilot with its events. Only committed events count, and the fingerprint is always on."
            + " An event rate is the median over the rounds. A speedup is the median of paired ratios, each between two runs of the same round."
            + " Brackets and error bars give 95%% confidence intervals, %s",
        Text.count(repeats, "round"),
        forks == 1 ? "one JVM" : forks + " JVMs in turn",
        forks == 1 ? warmUp.describe() : warmUp.describe().replaceFirst("It", "Each JVM"),
        forks == 1
            ? "which leave out the differences between one JVM's compiled code and another's."
            : "which include the differences between one JVM's compiled code and another's.");
  }
}
