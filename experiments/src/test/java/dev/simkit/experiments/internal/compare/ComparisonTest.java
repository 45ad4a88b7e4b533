package dev.simkit.experiments.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.simkit.api.InputException;
import dev.simkit.api.StopReason;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.JvmWarmUp;
import dev.simkit.experiments.internal.timing.Measurement;
import dev.simkit.experiments.internal.timing.Metronomes;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.TimingLoop;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.experiments.internal.timing.Trial;
import dev.simkit.experiments.internal.timing.TrialRunner;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Variation;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private final List<Trial> trials = new ArrayList<>();

  private List<String> kernels = List.of("cel", "wai");
  private long events;
  private String from;

  private ComparisonData compare(
      Variation variation, List<Integer> threads, int repeats, TrialRunner runner) {
    ComparisonPlan plan =
        new ComparisonPlan(
            List.of(Metronomes.WORKLOAD),
            kernels.stream().map(KernelChoice::parse).toList(),
            threads,
            variation,
            events,
            from,
            new TimingMethod(repeats, 1, JvmWarmUp.NONE));
    TrialRunner recording =
        configuration -> {
          trials.add(configuration.trial());
          return runner.run(configuration);
        };
    return new Comparison(List.of(), plan, plan.configurations(warning -> {}), List.of())
        .run(recording, TimingLoop.NO_LIMIT, (line, soFar) -> {});
  }

  private ComparisonData compare(int repeats, TrialRunner runner) {
    return compare(Variation.none(), List.of(2, 1), repeats, runner);
  }

  private static Measurement took(double seconds, String fingerprint) {
    return new Measurement(
        fingerprint, StopReason.END_TIME, 1200, 1200, seconds, 0, Map.of(), List.of());
  }

  private List<String> order() {
    return trials.stream().map(trial -> trial.kernel() + "/" + trial.threads()).toList();
  }

  @Test
  void repeatsAreInterleavedAndASequentialKernelRunsOnOneThread() {
    assertThat(compare(2, trial -> took(1, "a")).problems()).isEmpty();
    assertThat(order()).containsExactly("cel/1", "wai/1", "wai/2", "wai/2", "wai/1", "cel/1");
  }

  @Test
  void aSpeedupIsTheMedianOfTheRatiosWithinRounds() {
    // In the order cel/1, wai/1, wai/2, and backwards in the second round.
    Iterator<Integer> seconds = List.of(12, 6, 1, 4, 8, 100, 10, 9, 3).iterator();
    WorkloadResults workload = compare(3, trial -> took(seconds.next(), "a")).workloads().get(0);
    ConfigurationResults twoThreads = workload.results().get(2);
    assertThat(twoThreads.rate().median()).isEqualTo(400);
    // The ratios are 12, 25 and 3.3; that of the medians would be 4.
    assertThat(workload.overSplayTree(twoThreads).orElseThrow().median()).isEqualTo(12);
    assertThat(workload.relativeSpeedup(twoThreads).orElseThrow().median())
        .isCloseTo(3, within(1e-9));
  }

  @Test
  void theFastestOnOneThreadMayBeAParallelKernelButNotAnotherSimulator() {
    kernels = List.of("cel", "wai", "tas");
    Map<String, Integer> seconds = Map.of("cel", 12, "wai", 6, "tas", 2);
    // A run with no fingerprint is another simulator's.
    ComparisonData data =
        compare(
            1,
            each ->
                took(
                    (double) seconds.get(each.label().name()) / each.trial().threads(),
                    each.label().name().equals("tas") ? "" : "a"));
    assertThat(ComparisonFolder.summary(data))
        .contains("The fastest of these on one thread is WaiKit.")
        .anyMatch(line -> line.matches("WaiKit +2 +0.400 +4.00 +2.00 +2.00 .*"));
  }

  @Test
  void aKernelThatIsNamedTwiceIsComparedWithItself() {
    kernels = List.of("wai", "wai");
    ComparisonData data = compare(Variation.none(), List.of(2), 2, each -> took(each.copy(), "a"));
    assertThat(ComparisonFolder.summary(data))
        .contains("WaiKit #2 vs WaiKit, on 2 threads: 0.500.");
  }

  @Test
  void shortenedRunsAreTimedAndOneWholeRunOfEachIsChecked() {
    events = 16_000;
    ComparisonData data =
        compare(
            Variation.none(),
            List.of(2),
            2,
            each -> took(1, each.end().equals("2ms") ? "a" : each.label().name()));
    assertThat(data.wholeRuns()).extracting(TimedRun::end).containsExactly("10ms", "10ms");
    assertThat(data.runs()).extracting(TimedRun::end).containsExactly("2ms", "2ms", "2ms", "2ms");
    assertThat(data.problems()).containsExactly("kernels disagreed on metronomes");
    assertThat(String.join("\n", ComparisonFolder.summary(data)))
        .contains(
            "2ms of simulated time (shortened from 10ms)",
            "DIFFERENT ANSWERS: the whole runs",
            "a wai");
  }

  @Test
  void aRunThatIsShortAlreadyIsTimedWhole() {
    events = 100_000;
    ComparisonData data = compare(1, each -> took(1, "a"));
    assertThat(data.wholeRuns()).isEmpty();
    assertThat(data.runs()).extracting(TimedRun::end).containsOnly("10ms");
  }

  @Test
  void oneOddFingerprintInOneRepeatFailsTheComparison() {
    ComparisonData data = compare(2, trial -> took(1, trials.size() == 6 ? "b" : "a"));
    assertThat(data.workloads().get(0).fingerprints()).containsExactly("a", "b");
    assertThat(data.problems()).containsExactly("kernels disagreed on metronomes");
  }

  @Test
  void aFailedConfigurationIsNotedAndTheOthersGoOn() {
    ComparisonData data =
        compare(
            2,
            trial -> {
              if (trial.trial().threads() == 2) {
                throw new TrialRunner.Failure("it broke");
              }
              return took(1, "a");
            });
    assertThat(order()).containsExactly("cel/1", "wai/1", "wai/2", "wai/1", "cel/1");
    assertThat(data.problems()).containsExactly("FAILED: metronomes, wai, 2 threads: it broke");
  }

  @Test
  void aWarningIsGivenOnceWithWhatGaveItUnlessEverythingDid() {
    events = 16_000;
    ComparisonData data =
        compare(
            Variation.parse("work=0,9"),
            List.of(1, 2),
            2,
            each -> {
              List<String> warnings = new ArrayList<>(List.of("always"));
              if (each.label().name().equals("wai")) {
                warnings.add(
                    each.value().equals("9") && each.end().equals("10ms") ? "whole" : "often");
              }
              return new Measurement("a", StopReason.END_TIME, 1, 1, 1, 0, Map.of(), warnings);
            });
    assertThat(data.warnings())
        .containsExactly("always", "WaiKit: often", "metronomes, work=9: WaiKit: whole");
  }

  @Test
  void anInterruptKeepsTheRunsSoFar() {
    ComparisonData data =
        compare(
            2,
            trial -> {
              if (trials.size() == 3) {
                throw new InterruptedException();
              }
              return took(1, "a");
            });
    assertThat(data.runs()).hasSize(2);
    assertThat(data.complete()).isFalse();
  }

  @Test
  void moreThreadsThanCoresAreMarked() {
    int cores = Runtime.getRuntime().availableProcessors();
    ComparisonData data =
        compare(Variation.none(), List.of(cores, cores + 1), 1, trial -> took(1, "a"));
    assertThat(data.runs())
        .extracting(TimedRun::oversubscribed)
        .containsExactly(false, false, true);
  }

  @Test
  void answersAreComparedOnlyAtOneValueOfAVariedSetting() {
    ComparisonData data =
        compare(
            Variation.parse("work=0,9"),
            List.of(2),
            1,
            trial -> took(1, trial.trial().workload().settings().get("work")));
    assertThat(data.workloads())
        .extracting(WorkloadResults::fingerprints)
        .containsExactly(List.of("0"), List.of("9"));
    assertThat(data.problems()).isEmpty();
  }

  @Test
  void aVariedKernelOptionReachesTheKernelButNotItsLabel() {
    ComparisonData data =
        compare(Variation.parse("kernel.cluster=on,off"), List.of(2), 1, trial -> took(1, "a"));
    assertThat(order()).containsExactly("cel/1", "wai:cluster=on/2", "cel/1", "wai:cluster=off/2");
    assertThat(data.runs()).allMatch(run -> run.options().isEmpty());
  }

  @Test
  void aBadLastValueIsRefusedBeforeTheFirstRun() {
    assertThatThrownBy(
            () -> compare(Variation.parse("work=0,x"), List.of(1), 1, trial -> took(1, "a")))
        .isInstanceOf(InputException.class);
    assertThat(trials).isEmpty();
  }
}
