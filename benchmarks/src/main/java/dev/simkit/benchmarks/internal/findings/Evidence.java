package dev.simkit.benchmarks.internal.findings;

import dev.simkit.benchmarks.internal.compare.Lineup;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.run.KernelChoice;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.Programme;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.util.List;

/** The suite's data as findings ask for it. Asking for what was not run throws {@link Missing}. */
final class Evidence {
  /** The most processors that Unger et al. used. */
  static final int PAPERS_THREADS = 16;

  private final SuiteData data;

  /** Ends a test that needs a run which is not there. */
  static final class Missing extends RuntimeException {}

  Evidence(SuiteData data) {
    this.data = data;
  }

  SuiteData data() {
    return data;
  }

  /** Returns the threads of the parts that do not vary them. */
  int usualThreads() {
    return Programme.usualThreads(data.origin().machine().cores());
  }

  /** Returns the most threads of the ATM runs, up to the paper's. */
  int atmThreads() {
    return Math.min(PAPERS_THREADS, data.origin().machine().cores());
  }

  Result result(Part part, String scenario, String value, String kernel, int threads) {
    KernelChoice choice = KernelChoice.parse(kernel);
    List<Run> repeats =
        data.runsOf(part).stream()
            .filter(run -> run.scenario().equals(scenario) && run.value().equals(value))
            .filter(run -> run.threads() == threads && run.choice().equals(choice))
            .toList();
    if (repeats.isEmpty()) {
      throw new Missing();
    }
    return new Result(repeats);
  }

  /** Returns the result on the usual threads or, for CelKit, on one. */
  Result result(Part part, String scenario, String value, String kernel) {
    return result(
        part, scenario, value, kernel, kernel.startsWith(Lineup.BASELINE) ? 1 : usualThreads());
  }

  /** Returns how many times as fast one kernel was as another, each on its usual threads. */
  double ratio(Part part, String scenario, String value, String kernel, String baseline) {
    return result(part, scenario, value, kernel).rate().median()
        / result(part, scenario, value, baseline).rate().median();
  }

  /** Returns the events a second on an ATM scenario. */
  double rate(String scenario, String kernel, int threads) {
    return result(Part.ATM, scenario, "", kernel, threads).rate().median();
  }

  /** Returns the speedup over CelKit's splay tree on an ATM scenario. */
  double speedup(String scenario, String kernel, int threads) {
    return rate(scenario, kernel, threads) / rate(scenario, Lineup.BASELINE, 1);
  }

  /** Returns the speedup over the kernel's own single thread, on {@link #atmThreads}. */
  double relativeSpeedup(String scenario, String kernel) {
    return rate(scenario, kernel, atmThreads()) / rate(scenario, kernel, 1);
  }

  static double statistic(Result result, String name) {
    return result.statistic(name).orElseThrow(Missing::new).median();
  }

  double potentialParallelism(String scenario) {
    return data.profiles().stream()
        .filter(profile -> profile.scenario().equals(scenario))
        .findFirst()
        .orElseThrow(Missing::new)
        .potentialParallelism();
  }
}
