package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.benchmarks.internal.suite.SuitePlan;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.List;

/** The suite's data as findings ask for it. Asking for what was not run throws {@link Missing}. */
record FindingData(SuiteData suite) {
  /** The most processors that Unger et al. used. */
  static final int PAPERS_THREADS = 16;

  /** Ends a test that needs a run which is not there. */
  static final class Missing extends RuntimeException {}

  /** Returns the threads of the parts that do not vary them. */
  int usualThreads() {
    return SuitePlan.usualThreads(suite.origin().machine().cores());
  }

  /** Returns the most threads of the ATM runs, up to the paper's. */
  int atmThreads() {
    return Math.min(PAPERS_THREADS, suite.origin().machine().cores());
  }

  ConfigurationResults result(
      SuitePart part, String scenario, String value, String kernel, int threads) {
    KernelChoice choice = KernelChoice.parse(kernel);
    List<TimedRun> repeats =
        suite.runsOf(part).stream()
            .filter(run -> run.scenario().equals(scenario) && run.value().equals(value))
            .filter(run -> run.threads() == threads && run.choice().equals(choice))
            .toList();
    if (repeats.isEmpty()) {
      throw new Missing();
    }
    return new ConfigurationResults(repeats);
  }

  /** Returns the result on the usual threads or, for CelKit, on one. */
  ConfigurationResults result(SuitePart part, String scenario, String value, String kernel) {
    return result(
        part,
        scenario,
        value,
        kernel,
        kernel.startsWith(KernelSelection.SPLAY_TREE) ? 1 : usualThreads());
  }

  /** Returns how many times as fast one kernel was as another, each on its usual threads. */
  double ratio(SuitePart part, String scenario, String value, String kernel, String baseline) {
    return ratio(result(part, scenario, value, kernel), result(part, scenario, value, baseline));
  }

  /** Returns how many times as fast one kernel was as another on an ATM scenario. */
  double atmRatio(
      String scenario, String kernel, int threads, String baseline, int baselineThreads) {
    return ratio(
        result(SuitePart.ATM, scenario, "", kernel, threads),
        result(SuitePart.ATM, scenario, "", baseline, baselineThreads));
  }

  static double ratio(ConfigurationResults subject, ConfigurationResults baseline) {
    return subject.speedupOver(baseline).orElseThrow(Missing::new).median();
  }

  double rate(String scenario, String kernel, int threads) {
    return result(SuitePart.ATM, scenario, "", kernel, threads).rate().median();
  }

  double speedup(String scenario, String kernel, int threads) {
    return atmRatio(scenario, kernel, threads, KernelSelection.SPLAY_TREE, 1);
  }

  /** Returns the speedup over the kernel's own single thread, on {@link #atmThreads}. */
  double relativeSpeedup(String scenario, String kernel) {
    return atmRatio(scenario, kernel, atmThreads(), kernel, 1);
  }

  static double statistic(ConfigurationResults result, String name) {
    return result.statistic(name).orElseThrow(Missing::new).median();
  }

  double potentialParallelism(String scenario) {
    return suite.profiles().stream()
        .filter(profile -> profile.scenario().equals(scenario))
        .findFirst()
        .orElseThrow(Missing::new)
        .potentialParallelism();
  }
}
