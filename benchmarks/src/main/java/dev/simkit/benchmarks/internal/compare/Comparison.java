package dev.simkit.benchmarks.internal.compare;

import dev.simkit.api.InputException;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.run.Workload;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Runs every configuration once, then all again for each further repeat, so that a machine whose
 * speed drifts treats them alike. A configuration that fails is noted, and the others go on.
 */
public final class Comparison {
  private final Plan plan;
  private final List<Configuration> configurations;
  private final Machine machine = Machine.current();
  private final String started = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  private final List<Run> runs = new ArrayList<>();
  private final Map<Configuration, String> failures = new LinkedHashMap<>();

  /** Hears of each run as it ends. */
  @FunctionalInterface
  public interface Listener {
    /** Takes the number of runs done or skipped, a line on the last, and the study so far. */
    void finished(int done, String line, Study soFar);
  }

  /** Checks the plan, and throws an {@link InputException} if any part of it cannot run. */
  public Comparison(Plan plan, Consumer<String> warnings) {
    this.plan = plan;
    configurations = plan.configurations(warnings);
  }

  /** Returns how many runs there will be. */
  public int size() {
    return configurations.size() * plan.repeats();
  }

  /** Makes the runs. An interrupt ends them early, with a study that is marked incomplete. */
  public Study run(Bench bench, Listener listener) {
    int done = 0;
    try {
      for (int repeat = 1; repeat <= plan.repeats(); repeat++) {
        for (Configuration configuration : configurations) {
          done++;
          if (!failures.containsKey(configuration)) {
            String outcome = measure(bench, configuration, repeat);
            listener.finished(done, configuration.describe() + ": " + outcome, study(false));
          }
        }
      }
      return study(true);
    } catch (InterruptedException e) {
      return study(false);
    }
  }

  private String measure(Bench bench, Configuration configuration, int repeat)
      throws InterruptedException {
    try {
      Measurement measurement = bench.run(configuration.trial());
      Contender contender = Contender.named(configuration.label().name());
      runs.add(Run.of(configuration, Optional.of(contender), repeat, measurement, machine.cores()));
      return Text.format("%,.0f events a second", measurement.eventsPerSecond());
    } catch (Bench.Failure failure) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      failures.put(configuration, configuration.describe() + ": " + failure.getMessage());
      return "failed";
    }
  }

  private Study study(boolean complete) {
    Workload first = plan.workloads().get(0);
    Study.Method method =
        new Study.Method(
            plan.repeats(),
            plan.jvmWarmUpSeconds(),
            plan.variation().key(),
            first.settings(),
            Objects.requireNonNullElse(first.warmUp(), ""));
    return new Study(
        started, complete, machine, method, List.copyOf(failures.values()), List.copyOf(runs));
  }
}
