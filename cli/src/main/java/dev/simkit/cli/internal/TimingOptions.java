package dev.simkit.cli.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.timing.JvmWarmUp;
import dev.simkit.experiments.internal.timing.TimingLoop;
import dev.simkit.experiments.internal.timing.TimingMethod;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that times runs. Mix it in with {@code @Mixin}. */
public final class TimingOptions {
  /**
   * Unless the rounds are given, a fork stops early once each configuration has had this long, so
   * that a slow model takes one round in each.
   */
  private static final Duration FORK_LIMIT = Duration.ofSeconds(4);

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description =
          "The rounds, in each of which every configuration runs once (default: up to 50; suite: 12).")
  private @Nullable Integer repeats;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description =
          "Among how many new JVMs each configuration's rounds are shared (default: 5; suite: 4).")
  private @Nullable Integer forks;

  @Option(
      names = "--jvm-warm-up",
      paramLabel = "T",
      description =
          "The real time for which each JVM runs the model untimed first (default: until its JIT compiler is quiet, at most 15s).")
  private @Nullable String warmUp;

  /** Returns a method with the options that were given, or throws an {@link InputException}. */
  public TimingMethod method(TimingMethod defaults) {
    return new TimingMethod(
        Objects.requireNonNullElse(repeats, defaults.repeats()),
        Objects.requireNonNullElse(forks, defaults.forks()),
        warmUp == null
            ? defaults.warmUp()
            : new JvmWarmUp(
                Time.toSeconds(Settings.of(Map.of()).duration("--jvm-warm-up", warmUp)), false));
  }

  public Duration forkLimit() {
    return repeats == null ? FORK_LIMIT : TimingLoop.NO_LIMIT;
  }
}
