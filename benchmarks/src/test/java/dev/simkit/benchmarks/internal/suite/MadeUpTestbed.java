package dev.simkit.benchmarks.internal.suite;

import dev.simkit.api.StopReason;
import dev.simkit.api.Tick;
import dev.simkit.api.Time;
import dev.simkit.experiments.internal.timing.JvmWarmUp;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.Machine;
import dev.simkit.experiments.internal.timing.Measurement;
import dev.simkit.experiments.internal.timing.Span;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.experiments.internal.timing.Trial;
import dev.simkit.experiments.internal.timing.TrialRunner;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Gives made-up speeds without running anything: either those of a world in which all that the
 * papers found is true, or of one in which none of it is.
 */
public class MadeUpTestbed extends Testbed {
  private final boolean asPublished;
  private final double noise;
  private final SplittableRandom random = new SplittableRandom(1);

  /** Makes one whose times are up to a share longer than they would be, at random. */
  public MadeUpTestbed(boolean asPublished, double noise) {
    this.asPublished = asPublished;
    this.noise = noise;
  }

  public static Origin origin(int cores, int repeats) {
    Machine machine = new Machine("A processor", cores, "Linux", "A JVM", List.of(), 1024, "0");
    return new Origin(
        "abc",
        machine,
        SuiteOptions.of(
            false, false, 4_000_000, new TimingMethod(repeats, 1, JvmWarmUp.UNTIL_QUIET)));
  }

  /** Runs the whole suite. */
  public SuiteData measure(Origin origin) {
    return new Suite(this, SuiteData.begin(origin)).run((line, soFar) -> {});
  }

  @Override
  public boolean has(String simulator) {
    return true;
  }

  @Override
  public Workload shorten(long events, Workload workload) {
    return workload.until(events / 10_000 + "ms");
  }

  @Override
  public Span span(long fromTicks, long events, Workload workload) {
    return start(fromTicks, workload).to(fromTicks + Time.millis((double) events / 10_000));
  }

  @Override
  public Span start(long fromTicks, Workload workload) {
    return new Span(fromTicks, Long.MAX_VALUE, "made up");
  }

  @Override
  public Tick tickOf(Workload workload) {
    return Tick.PICOSECOND;
  }

  @Override
  public long endOf(Workload workload) {
    return Time.seconds(5);
  }

  @Override
  public ScenarioProfile profile(Workload shortened) {
    double parallelism = asPublished && shortened.scenario().startsWith("ntn") ? 60 : 15;
    return new ScenarioProfile(
        shortened.scenario(),
        "5s",
        12,
        11,
        134,
        Objects.requireNonNullElse(shortened.end(), "5s"),
        parallelism,
        Map.of(2, 1.9));
  }

  @Override
  public TrialRunner runner(SuitePart part) {
    return configuration ->
        run(
            part,
            new Trial(
                configuration.trial().workload(),
                configuration.label(),
                configuration.trial().threads(),
                configuration.trial().span()));
  }

  /** Makes up a run for a part. */
  Measurement run(SuitePart part, Trial trial) throws TrialRunner.Failure, InterruptedException {
    String kernel = trial.kernel().toString();
    String scenario = trial.workload().scenario();
    double speedup = speedup(part, trial, kernel, scenario);
    double celSeconds = asPublished ? 1 + 0.1 * SuitePlan.ATM.indexOf(scenario) : 1;
    double seconds = celSeconds / speedup * (1 + noise * random.nextDouble());
    double wireless = scenario.contains("wireless") ? 0.2 : 0;
    double unsafe = wireless + 0.01 * trial.threads();
    Map<String, Object> stats =
        kernel.startsWith("elp")
            ? Map.of(
                "safeEventProbability", asPublished ? 1 - unsafe : unsafe,
                "predictedSpeedup", asPublished ? 0.95 * speedup : 100,
                "tableSeconds", asPublished ? 0 : seconds)
            : Map.of();
    return new Measurement(
        asPublished ? "00ff" : kernel,
        StopReason.END_TIME,
        4_000_000,
        kernel.startsWith("warp") ? 4_200_000 + 50_000 * trial.workload().seed() : 4_000_000,
        seconds,
        asPublished && kernel.equals("cel") ? 10 : 1,
        stats,
        List.of());
  }

  private double speedup(SuitePart part, Trial trial, String kernel, String scenario) {
    if (kernel.equals(KernelSelection.SPLAY_TREE)) {
      return 1;
    }
    if (kernel.equals(KernelSelection.CALENDAR_QUEUE)) {
      return asPublished && scenario.equals("phold-zero") ? 0.5 : part == SuitePart.ELP ? 1 : 2;
    }
    if (kernel.equals("wai") && trial.threads() == 1 && part != SuitePart.ATM) {
      return 0.5;
    }
    Workload workload = trial.workload();
    String value = workload.settings().getOrDefault(part.varied(), "");
    boolean changed = !trial.kernel().options().isEmpty();
    return switch (part) {
      case ATM, LOOP -> atm(kernel, SuitePlan.ATM.indexOf(scenario), trial.threads());
      case STABILITY ->
          Math.pow(
                  (double) (trial.span().toTicks() - trial.span().fromTicks()) / 1e9,
                  asPublished ? 0.1 : -0.1)
              * (1 + (asPublished ? 0.005 : 0.1) * (double) workload.seed());
      case MECHANISMS, PARTITION ->
          asPublished
                  && changed
                  && !kernel.equals(SuitePlan.PURE_WARP)
                  && !kernel.endsWith("incremental")
              ? scenario.equals("wnet-2") ? 1.2 : 1.8
              : 3;

      case PROTOCOLS -> protocol(kernel, SuitePlan.LOOKAHEADS.indexOf(value));
      case ELP ->
          elp(
              kernel,
              scenario.contains("wireless"),
              value.isEmpty() ? 0 : SuitePlan.WORK.indexOf(value),
              trial.threads());
      case FEDERATION -> asPublished ? 1 + SuitePlan.DELAYS.indexOf(value) : 1;
      case WHOLE, APPLICATIONS, CLUSTER, STREAMS, PHOLD, PROCESS, TARGETS, PROCESS_TARGETS ->
          0.2 * kernel.length() * Math.sqrt(trial.threads());
    };
  }

  private double atm(String kernel, int scenario, int threads) {
    if (kernel.equals("wai")
        || kernel.equals(KernelChoice.parse(SuitePlan.PUBLISHED_WAI).toString())) {
      return asPublished
          ? List.of(1.5, 1.0, 0.1, 0.3, 1.0, 1.0, 1.0).get(scenario) * Math.pow(threads, 0.3)
          : 0.9 * Math.pow(threads, 0.45);
    }
    if (!kernel.equals(SuitePlan.PURE_WARP)) {
      return Math.pow(threads, kernel.equals("elp") ? 0 : 0.15 * kernel.length());
    }
    if (!asPublished) {
      return 1.2 * Math.pow(threads, 0.1 - 0.005 * scenario);
    }
    return 0.5
        * (scenario < 3
            ? Math.pow(Math.min(8, threads), 0.7)
            : Math.pow(threads, 0.76 + 0.01 * scenario));
  }

  private double protocol(String kernel, int lookahead) {
    double nullMessages = asPublished ? 0.01 + 0.2 * lookahead * lookahead : 3 - 0.4 * lookahead;
    double conditional = asPublished ? 0.1 + 0.4 * lookahead : 2;
    double accelerated = asPublished ? Math.max(nullMessages, conditional) : 1.1;
    return kernel.endsWith("null")
        ? nullMessages
        : kernel.endsWith("conditional") ? conditional : accelerated;
  }

  private double elp(String kernel, boolean wireless, int work, int threads) {
    if (!asPublished) {
      return kernel.equals("elp")
          ? 0.5
          : (wireless ? 1.2 : 1.1) * (kernel.equals(SuitePlan.PUBLISHED_ELP) ? 1 : 1.2);
    }
    double speedup =
        List.of(0.2, 0.5, 1.2, 0.9 * threads).get(work)
            * (wireless ? 0.6 : 1)
            * (kernel.contains("master") ? 0.8 : 1);
    return kernel.equals("elp") ? Math.max(1, speedup) : speedup;
  }
}
