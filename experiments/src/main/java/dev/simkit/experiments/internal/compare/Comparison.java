package dev.simkit.experiments.internal.compare;

import dev.simkit.api.ModelException;
import dev.simkit.api.Tick;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.Configuration;
import dev.simkit.experiments.internal.timing.LoneRun;
import dev.simkit.experiments.internal.timing.Machine;
import dev.simkit.experiments.internal.timing.SharedStarts;
import dev.simkit.experiments.internal.timing.Shortening;
import dev.simkit.experiments.internal.timing.Span;
import dev.simkit.experiments.internal.timing.TimeProfile;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.TimingLoop;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.experiments.internal.timing.TrialRunner;
import dev.simkit.experiments.internal.workload.ModelLoader;
import dev.simkit.experiments.internal.workload.Workload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Times a plan's configurations. Short runs pair best, but check only the start of a model's
 * answer, so each configuration that is shortened first makes one run at full length.
 */
public final class Comparison {
  private final List<String> arguments;
  private final ComparisonPlan plan;
  private final List<String> inputWarnings;
  private final List<Configuration> whole = new ArrayList<>();
  private final List<Configuration> timed = new ArrayList<>();

  /** By scenario and value, for the workloads that have had no timed run yet. */
  private final Map<List<String>, LoneRun> loneRuns = new HashMap<>();

  private final SharedStarts starts = new SharedStarts();
  private final Machine machine = Machine.current();
  private final String started = Text.now();
  private final List<TimedRun> wholeRuns = new ArrayList<>();
  private final List<TimedRun> runs = new ArrayList<>();
  private final List<TimeProfile> profiles = new ArrayList<>();

  /**
   * Finds the length of the timed runs, which may take some short sequential ones.
   *
   * @param arguments the command, as it was given
   * @throws ModelException if a model's static fields carry over from one run to the next
   */
  public Comparison(
      List<String> arguments,
      ComparisonPlan plan,
      List<Configuration> configurations,
      List<String> inputWarnings) {
    this.arguments = arguments;
    this.plan = plan;
    this.inputWarnings = inputWarnings;
    for (List<Configuration> ofWorkload : byWorkload(configurations)) {
      if (plan.from() != null && addFrom(plan.from(), ofWorkload)) {
        continue;
      }
      Optional<String> sooner = soonerEnd(ofWorkload.get(0));
      sooner.ifPresent(end -> whole.addAll(ofWorkload));
      ofWorkload.forEach(each -> timed.add(sooner.map(each::until).orElse(each)));
    }
    for (List<Configuration> ofWorkload : byWorkload(timed)) {
      Configuration first = ofWorkload.get(0);
      LoneRun.of(first)
          .ifPresent(alone -> loneRuns.put(List.of(first.scenario(), first.value()), alone));
    }
  }

  private static List<List<Configuration>> byWorkload(List<Configuration> configurations) {
    return Groups.by(configurations, each -> List.of(each.scenario(), each.value()));
  }

  /** Adds a workload's runs from a later start, and returns false if that start is 0. */
  private boolean addFrom(String from, List<Configuration> ofWorkload) {
    Workload workload = ofWorkload.get(0).trial().workload();
    Tick tick = new ModelLoader().run(workload, built -> built.model().tick());
    Span rest = starts.from(Settings.of(Map.of()).get("--from", from, tick::parse), workload);
    if (rest.equals(Span.WHOLE)) {
      return false;
    }
    Span shortened =
        plan.events() == 0 || ofWorkload.get(0).end().isEmpty()
            ? rest
            : Shortening.to(plan.events(), workload, rest);
    for (Configuration each : ofWorkload) {
      if (!shortened.equals(rest)) {
        whole.add(each.over(rest, tick));
      }
      timed.add(each.over(shortened, tick));
    }
    return true;
  }

  private Optional<String> soonerEnd(Configuration configuration) {
    if (plan.events() == 0 || configuration.end().isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(
              Shortening.to(plan.events(), configuration.trial().workload()).end())
          .filter(end -> !end.equals(configuration.end()));
    } catch (ModelException failed) {
      return Optional.empty(); // Each configuration's own run will report it.
    }
  }

  /** Returns the most runs that there will be. */
  public int size() {
    return whole.size() + timed.size() * plan.method().repeats();
  }

  /**
   * Makes the runs. An interrupt ends them early, with data that is marked incomplete.
   *
   * @param forkLimit see {@link TimingLoop#limitingForksTo}
   * @param listener takes a line on each run as it ends, and the data so far
   */
  public ComparisonData run(
      TrialRunner runner, Duration forkLimit, BiConsumer<String, ComparisonData> listener) {
    TimingLoop loop =
        new TimingLoop(runner, machine.cores()).limitingForksTo(forkLimit).sampling(profiles::add);
    Function<Consumer<TimedRun>, TimingLoop.Listener> into =
        store ->
            (line, run) -> {
              run.ifPresent(store);
              listener.accept(line, data(false, loop));
            };
    try {
      // One workload at a time, so that each whole run is the first in its JVM.
      for (List<Configuration> ofWorkload : byWorkload(whole)) {
        loop.run(ofWorkload, TimingMethod.ONCE_COLD, into.apply(wholeRuns::add));
      }
      loop.run(timed, plan.method(), into.apply(this::addTimed));
      return data(true, loop);
    } catch (InterruptedException e) {
      return data(false, loop);
    } finally {
      starts.close();
    }
  }

  /** Holds a workload's first timed run to the answer of a run alone; the others must equal it. */
  private void addTimed(TimedRun run) {
    LoneRun alone = loneRuns.remove(List.of(run.scenario(), run.value()));
    if (alone != null) {
      alone.requireSameAnswer(run);
    }
    runs.add(run);
  }

  private ComparisonData data(boolean complete, TimingLoop loop) {
    Workload first = plan.workloads().get(0);
    TimingMethod timing = plan.method();
    ComparisonData.Method method =
        new ComparisonData.Method(
            timing.repeats(),
            timing.forks(),
            timing.warmUp().seconds(),
            timing.warmUp().untilQuiet(),
            plan.variation().key(),
            first.settings(),
            Objects.requireNonNullElse(first.warmUp(), ""));
    return new ComparisonData(
        arguments,
        started,
        complete,
        machine,
        method,
        loop.failures(),
        inputWarnings,
        List.copyOf(runs),
        List.copyOf(wholeRuns),
        List.copyOf(profiles));
  }
}
