package dev.simkit.experiments.internal.timing;

import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.output.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Times configurations against each other. A machine's speed drifts, so they take turns: each runs
 * once in a round, and a ratio is taken only between runs of one round. Every other round goes
 * backwards, so that none always comes first. Two JVMs compile the same code differently, so after
 * a share of the rounds, called a fork, every configuration gets a new JVM.
 *
 * <p>A configuration that fails is noted and left out, and the others go on.
 */
public final class TimingLoop {
  /** Longer than any run. */
  public static final Duration NO_LIMIT = Duration.ofDays(365);

  private final TrialRunner runner;
  private final int cores;

  private final Map<String, String> failures = new LinkedHashMap<>();
  private Duration forkLimit = NO_LIMIT;
  private BiPredicate<Configuration, Integer> wanted = (configuration, round) -> true;

  private @Nullable Consumer<TimeProfile> profiles;
  private final Map<Configuration, TimedRun> latest = new HashMap<>();

  /** Hears of each run as it ends. */
  @FunctionalInterface
  public interface Listener {
    void finished(String line, Optional<TimedRun> run);
  }

  public TimingLoop(TrialRunner runner, int cores) {
    this.runner = runner;
    this.cores = cores;
  }

  /** Ends a fork early once its rounds have taken this long for each configuration. */
  public TimingLoop limitingForksTo(Duration limit) {
    forkLimit = limit;
    return this;
  }

  /** Leaves out the runs, by configuration and round, that fail a test. */
  public TimingLoop only(BiPredicate<Configuration, Integer> test) {
    wanted = test;
    return this;
  }

  /**
   * Has each configuration sampled after its last timed run, in the same JVM. One that is not
   * warmed up is left out, as its samples would show the interpreter.
   */
  public TimingLoop sampling(Consumer<TimeProfile> receiver) {
    profiles = receiver;
    return this;
  }

  public List<String> failures() {
    return failures.entrySet().stream()
        .map(each -> each.getKey() + ": " + each.getValue())
        .toList();
  }

  /** Makes the runs, one scenario at a time. No JVM outlives the call. */
  public void run(List<Configuration> configurations, TimingMethod method, Listener listener)
      throws InterruptedException {
    for (List<Configuration> ofScenario : Groups.by(configurations, Configuration::scenario)) {
      for (int fork = 1; fork <= method.forks(); fork++) {
        try {
          runFork(ofScenario, method, fork, listener);
          if (profiles != null && fork == method.forks() && method.warmUp().seconds() > 0) {
            sample(ofScenario, method, profiles, listener);
          }
        } finally {
          runner.endJvms();
        }
      }
    }
  }

  private void runFork(
      List<Configuration> configurations, TimingMethod method, int fork, Listener listener)
      throws InterruptedException {
    int[] rounds = method.roundsOf(fork);
    // A JVM that is not warmed up starts just before its run instead.
    for (Configuration configuration :
        method.warmUp().seconds() > 0 ? configurations : List.<Configuration>of()) {
      if (IntStream.of(rounds).anyMatch(round -> wanted.test(configuration, round))) {
        attempt(configuration, listener, () -> runner.warmUp(configuration, method.warmUp()));
      }
    }
    long start = System.nanoTime();
    for (int round : rounds) {
      List<Configuration> order = new ArrayList<>(configurations);
      if (round % 2 == 0) {
        Collections.reverse(order);
      }
      for (Configuration configuration : order) {
        if (wanted.test(configuration, round)) {
          attempt(
              configuration,
              listener,
              () -> {
                // Its JVM is warm, unless it has had to make room for others.
                runner.warmUp(configuration, method.warmUp());
                TimedRun run =
                    TimedRun.of(configuration, round, fork, runner.run(configuration), cores);
                latest.put(configuration, run);
                listener.finished(
                    Text.format("%s: %.3f s", configuration.describe(), run.wallSeconds()),
                    Optional.of(run));
              });
        }
      }
      if (Duration.ofNanos((System.nanoTime() - start) / order.size()).compareTo(forkLimit) >= 0) {
        return;
      }
    }
  }

  private void sample(
      List<Configuration> configurations,
      TimingMethod method,
      Consumer<TimeProfile> receiver,
      Listener listener)
      throws InterruptedException {
    for (Configuration configuration : configurations) {
      attempt(
          configuration,
          listener,
          () -> {
            runner.warmUp(configuration, method.warmUp());
            Map<Activity, Double> shares = runner.sample(configuration);
            if (!shares.isEmpty()) {
              receiver.accept(
                  TimeProfile.of(Objects.requireNonNull(latest.get(configuration)), shares));
            }
          });
    }
  }

  private interface Step {
    void run() throws TrialRunner.Failure, InterruptedException;
  }

  private void attempt(Configuration configuration, Listener listener, Step step)
      throws InterruptedException {
    stopIfInterrupted();
    String name = configuration.describe();
    try {
      if (!failures.containsKey(name)) {
        step.run();
      }
    } catch (TrialRunner.Failure failure) {
      stopIfInterrupted();
      failures.put(name, String.valueOf(failure.getMessage()));
      listener.finished(name + ": failed", Optional.empty());
    }
  }

  public static void stopIfInterrupted() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }
}
