package dev.simkit.benchmarks.internal.suite;

import dev.simkit.api.Tick;
import dev.simkit.benchmarks.internal.compare.Bench;
import dev.simkit.benchmarks.internal.compare.Configuration;
import dev.simkit.benchmarks.internal.compare.Contender;
import dev.simkit.benchmarks.internal.compare.Measurement;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.compare.Trial;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.run.Workload;
import dev.simkit.benchmarks.internal.suite.Programme.Entrant;
import dev.simkit.benchmarks.internal.suite.Programme.Load;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the runs that a study still lacks, part by part. Within a part every configuration runs
 * once before any runs again, so that a machine whose speed drifts treats them alike. An entrant
 * that fails is noted and leaves its part; it is tried again when the suite is next run.
 */
public final class Suite {
  /** Keeps the warm-up of a very short workload from being nothing but set-up. */
  private static final int MOST_WARM_UP_PASSES = 50;

  private final Laboratory laboratory;
  private final SuiteData earlier;
  private final Effort effort;
  private final Programme programme;
  private final List<Contender> contenders = Contender.all();
  private final Map<Load, Workload> shortened = new HashMap<>();
  private final List<String> failures = new ArrayList<>();
  private final List<Profile> profiles;
  private final Map<Part, List<Run>> runs = new EnumMap<>(Part.class);

  /** Hears of each step as it ends. */
  @FunctionalInterface
  public interface Listener {
    /** Takes a line on the step, and the study so far. */
    void finished(String line, SuiteData soFar);
  }

  /** One timed run. */
  private record Step(Load load, Entrant entrant, int round) {
    List<Object> key() {
      return List.of(
          load.workload().scenario(), load.value(), entrant.kernel(), entrant.threads(), round);
    }

    static List<Object> keyOf(Run run) {
      return List.of(run.scenario(), run.value(), run.choice(), run.threads(), run.repeat());
    }
  }

  /** Prepares to go on from some data, which may be empty. */
  public Suite(Laboratory laboratory, SuiteData earlier) {
    this.laboratory = laboratory;
    this.earlier = earlier;
    effort = earlier.origin().effort();
    programme = new Programme(effort, earlier.origin().machine().cores());
    profiles = new ArrayList<>(earlier.profiles());
    earlier.runs().forEach((part, done) -> runs.put(part, new ArrayList<>(done)));
  }

  /** Returns how many timed runs are still to be made. */
  public int remaining() {
    return Stream.of(Part.values()).mapToInt(part -> pending(part).size()).sum();
  }

  /** Makes the runs. An interrupt ends them early, with data that is marked incomplete. */
  public SuiteData run(Listener listener) {
    try {
      profile(listener);
      for (Part part : Part.values()) {
        try {
          run(part, listener);
        } finally {
          laboratory.clear();
        }
      }
      return data(true);
    } catch (InterruptedException e) {
      return data(false);
    }
  }

  private void profile(Listener listener) throws InterruptedException {
    for (Load load : programme.loads(Part.ATM)) {
      String scenario = load.workload().scenario();
      if (profiles.stream().noneMatch(known -> known.scenario().equals(scenario))) {
        Profile profile = laboratory.profile(workload(load));
        stopIfInterrupted();
        profiles.add(profile);
        listener.finished("analysed " + scenario, data(false));
      }
    }
  }

  private void run(Part part, Listener listener) throws InterruptedException {
    List<Step> steps = pending(part);
    Set<Entrant> failed = new HashSet<>();
    for (Entrant entrant : steps.stream().map(Step::entrant).distinct().toList()) {
      try {
        warmUp(part, entrant);
      } catch (Bench.Failure failure) {
        failed.add(entrant);
        fail(
            Text.format(
                "%s: warming up %s, %s",
                part.label(), entrant.kernel(), Text.count(entrant.threads(), "thread")),
            failure);
      }
    }
    for (Step step : steps) {
      if (failed.contains(step.entrant)) {
        continue;
      }
      Configuration configuration = configuration(step.load, step.entrant);
      String name = part.label() + ": " + configuration.describe();
      try {
        Measurement measured = laboratory.run(part, configuration.trial());
        record(part, configuration, step.round, measured);
        listener.finished(Text.format("%s: %.3f s", name, measured.wallSeconds()), data(false));
      } catch (Bench.Failure failure) {
        failed.add(step.entrant);
        fail(name, failure);
        listener.finished(name + ": failed", data(false));
      }
    }
  }

  /**
   * Runs all the part's loads in the entrant's JVM, untimed, until it has run events long enough.
   */
  private void warmUp(Part part, Entrant entrant) throws Bench.Failure, InterruptedException {
    if (part == Part.WHOLE || part == Part.PROCESS || startsProcesses(entrant)) {
      return;
    }
    double seconds = 0;
    for (int pass = 0; pass < MOST_WARM_UP_PASSES && seconds < effort.jvmWarmUpSeconds(); pass++) {
      for (Load load : programme.loads(part)) {
        seconds += laboratory.run(part, configuration(load, entrant).trial()).wallSeconds();
      }
    }
  }

  /** A federation's other processes last for one trial, so each trial has to warm its own up. */
  private static boolean startsProcesses(Entrant entrant) {
    return entrant.kernel().name().equals("federation");
  }

  private List<Step> pending(Part part) {
    if (part == Part.PROCESS && !laboratory.has(Yardstick.NS2)) {
      return List.of();
    }
    Set<List<Object>> done =
        runs.getOrDefault(part, List.of()).stream().map(Step::keyOf).collect(Collectors.toSet());
    List<Entrant> entrants =
        programme.entrants(part).stream().filter(e -> laboratory.has(e.kernel().name())).toList();
    List<Step> steps = new ArrayList<>();
    for (int round = 1; round <= part.rounds(effort); round++) {
      for (Load load : programme.loads(part)) {
        for (Entrant entrant : entrants) {
          steps.add(new Step(load, entrant, round));
        }
      }
    }
    steps.removeIf(step -> done.contains(step.key()));
    return steps;
  }

  private Configuration configuration(Load load, Entrant entrant) throws InterruptedException {
    Workload workload = workload(load);
    double warmUp = startsProcesses(entrant) ? effort.jvmWarmUpSeconds() : 0;
    return new Configuration(
        workload.scenario(),
        load.value(),
        Objects.requireNonNullElse(workload.end(), ""),
        entrant.kernel(),
        new Trial(workload, entrant.kernel(), entrant.threads(), warmUp));
  }

  /** All seeds get the end time that suits the first. */
  private Workload workload(Load load) throws InterruptedException {
    if (load.events() == 0) {
      return load.workload();
    }
    Load first = new Load(load.workload().seeded(1), "", load.events());
    Workload workload =
        shortened.computeIfAbsent(first, key -> laboratory.shorten(key.events(), key.workload()));
    stopIfInterrupted();
    long end = Tick.PICOSECOND.parse(Objects.requireNonNull(workload.end())) / load.endDivisor();
    return workload.seeded(load.workload().seed()).until(Tick.PICOSECOND.format(end));
  }

  private void record(Part part, Configuration configuration, int round, Measurement measured) {
    Optional<Contender> contender =
        contenders.stream().filter(c -> c.name().equals(configuration.label().name())).findFirst();
    int cores = earlier.origin().machine().cores();
    runs.computeIfAbsent(part, none -> new ArrayList<>())
        .add(Run.of(configuration, contender, round, measured, cores));
  }

  private void fail(String name, Bench.Failure failure) throws InterruptedException {
    stopIfInterrupted();
    failures.add(name + ": " + failure.getMessage());
  }

  private static void stopIfInterrupted() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  private SuiteData data(boolean complete) {
    Map<Part, List<Run>> copy = new EnumMap<>(Part.class);
    runs.forEach((part, done) -> copy.put(part, List.copyOf(done)));
    return new SuiteData(
        earlier.started(),
        earlier.origin(),
        complete,
        List.copyOf(failures),
        List.copyOf(profiles),
        copy);
  }
}
