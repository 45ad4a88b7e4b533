package dev.simkit.benchmarks.internal.suite;

import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.api.internal.Interruption;
import dev.simkit.experiments.internal.timing.Configuration;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.timing.Span;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.TimingLoop;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the runs that a suite's data still lacks, part by part. A configuration that fails is tried
 * again when the suite is next run.
 */
public final class Suite {
  /** The load of every ATM scenario is steady by then. */
  private static final long ATM_START = Time.millis(500);

  /** Packets have crossed the largest grid by then. */
  private static final long GRID_START = Time.millis(600);

  private final Testbed testbed;
  private final SuiteData earlier;
  private final SuiteOptions options;
  private final SuitePlan plan;
  private final Map<List<Object>, Workload> shortened = new HashMap<>();
  private final Map<List<Object>, Span> spans = new HashMap<>();
  private final List<String> failures = new ArrayList<>();
  private final List<ScenarioProfile> profiles;
  private final Map<SuitePart, List<TimedRun>> runs = new EnumMap<>(SuitePart.class);

  public Suite(Testbed testbed, SuiteData earlier) {
    this.testbed = testbed;
    this.earlier = earlier;
    options = earlier.origin().options();
    plan = new SuitePlan(options, earlier.origin().machine().cores());
    profiles = new ArrayList<>(earlier.profiles());
    earlier.runs().forEach((part, done) -> runs.put(part, new ArrayList<>(done)));
  }

  public int remaining() {
    return Stream.of(SuitePart.values()).mapToInt(this::remaining).sum();
  }

  private int remaining(SuitePart part) {
    List<KernelSetup> setups =
        plan.cases(part).stream().flatMap(each -> setups(part, each).stream()).toList();
    long done =
        earlier.runsOf(part).stream()
            .filter(run -> setups.contains(new KernelSetup(run.choice(), run.threads())))
            .count();
    return setups.size() * part.timing(options).repeats() - (int) done;
  }

  /**
   * Makes the runs. An interrupt ends them early, with data that is marked incomplete.
   *
   * @param listener takes a line on each step as it ends, and the data so far
   */
  public SuiteData run(BiConsumer<String, SuiteData> listener) {
    try {
      profile(listener);
      for (SuitePart part : SuitePart.values()) {
        if (remaining(part) > 0) {
          run(part, listener);
        }
      }
      return data(true);
    } catch (InterruptedException e) {
      return data(false);
    } catch (Interruption e) {
      Thread.interrupted();
      return data(false);
    } finally {
      testbed.forgetStarts();
    }
  }

  private void profile(BiConsumer<String, SuiteData> listener) throws InterruptedException {
    for (SuitePlan.Case atm : plan.cases(SuitePart.ATM)) {
      String scenario = atm.workload().scenario();
      if (profiles.stream().noneMatch(known -> known.scenario().equals(scenario))) {
        ScenarioProfile profile =
            testbed.profile(options.quick() ? shortened(atm) : atm.workload());
        TimingLoop.stopIfInterrupted();
        profiles.add(profile);
        listener.accept("analysed " + scenario, data(false));
      }
    }
  }

  private void run(SuitePart part, BiConsumer<String, SuiteData> listener)
      throws InterruptedException {
    List<Configuration> configurations = new ArrayList<>();
    for (SuitePlan.Case each : plan.cases(part)) {
      Tick tick = testbed.tickOf(each.workload());
      Optional<Span> span = each.events() == 0 ? Optional.empty() : Optional.of(span(each));
      for (KernelSetup setup : setups(part, each)) {
        Configuration whole =
            Configuration.of(each.workload().scenario(), each.value(), each.workload(), setup);
        Configuration timed = span.map(found -> whole.over(found, tick)).orElse(whole);
        configurations.add(part.keepsEveryThread() ? onEveryThread(timed) : timed);
      }
    }
    Set<List<Object>> done =
        earlier.runsOf(part).stream()
            .map(
                run ->
                    List.<Object>of(
                        run.scenario(), run.value(), run.choice(), run.threads(), run.repeat()))
            .collect(Collectors.toSet());
    TimingLoop loop =
        new TimingLoop(testbed.runner(part), earlier.origin().machine().cores())
            .only(
                (each, round) ->
                    !done.contains(
                        List.of(
                            each.scenario(),
                            each.value(),
                            each.label(),
                            each.trial().threads(),
                            round)));
    try {
      loop.run(
          configurations,
          part.timing(options),
          (line, run) -> {
            run.ifPresent(made -> runs.computeIfAbsent(part, none -> new ArrayList<>()).add(made));
            listener.accept(part.label() + ": " + line, data(false));
          });
    } finally {
      loop.failures().forEach(failure -> failures.add(part.label() + ": " + failure));
    }
  }

  /**
   * The papers' kernels kept all their threads at work. ELP's published form has a name of its own.
   */
  private static Configuration onEveryThread(Configuration configuration) {
    return Set.of("warp", "wai", "tas").contains(configuration.label().name())
        ? configuration.withUnlabelled("active-workers", "all")
        : configuration;
  }

  private List<KernelSetup> setups(SuitePart part, SuitePlan.Case each) {
    return part == SuitePart.PROCESS
            && !testbed.has(ProcessTimer.NS2)
            && !testbed.has(ProcessTimer.NS3)
        ? List.of()
        : plan.setups(part, each).stream()
            .filter(setup -> testbed.has(setup.kernel().name()))
            .toList();
  }

  /** Returns the start of a case's run, with its number of events. */
  private Workload shortened(SuitePlan.Case wanted) throws InterruptedException {
    Workload first = wanted.workload().seeded(1);
    Workload workload =
        shortened.computeIfAbsent(
            List.of(first, wanted.events()), key -> testbed.shorten(wanted.events(), first));
    TimingLoop.stopIfInterrupted();
    return workload;
  }

  /**
   * Returns what a case times. That begins where a run of the same length would end, but not after
   * the middle; in the networks, which take long to fill, at a time when they have. All seeds get
   * the times that suit the first.
   */
  private Span span(SuitePlan.Case wanted) throws InterruptedException {
    Workload first = wanted.workload().seeded(1);
    long oneLength = testbed.tickOf(first).parse(Objects.requireNonNull(shortened(wanted).end()));
    long end = testbed.endOf(first);
    long from = steadyFrom(first.scenario()).orElse(Math.min(oneLength, end / 2));
    Span whole =
        spans.computeIfAbsent(
            List.of(first, wanted.events()), key -> testbed.span(from, wanted.events(), first));
    long length = Math.min(whole.toTicks(), end) - from;
    return testbed.start(from, wanted.workload()).to(from + length / wanted.endDivisor());
  }

  private OptionalLong steadyFrom(String scenario) {
    boolean atm = SuitePlan.ATM.contains(scenario);
    return options.quick() || !(atm || scenario.startsWith("grid"))
        ? OptionalLong.empty()
        : OptionalLong.of(atm ? ATM_START : GRID_START);
  }

  private SuiteData data(boolean complete) {
    Map<SuitePart, List<TimedRun>> copy = new EnumMap<>(SuitePart.class);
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
