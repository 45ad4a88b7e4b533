package dev.simkit.experiments.internal.timing;

import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The results of one workload: all must have one fingerprint, and speedups are taken among them.
 *
 * @param title the scenario, with the varied parameter if there is one
 */
public record WorkloadResults(String title, List<ConfigurationResults> results) {
  /**
   * Sorts runs by workload and configuration, in the order in which those first ran.
   *
   * @param varied the key of the varied parameter, or empty
   */
  public static List<WorkloadResults> of(List<TimedRun> runs, String varied) {
    List<WorkloadResults> all = new ArrayList<>();
    for (List<TimedRun> ofWorkload : Groups.by(runs, run -> List.of(run.scenario(), run.value()))) {
      TimedRun first = ofWorkload.get(0);
      all.add(
          new WorkloadResults(
              first.scenario() + (varied.isEmpty() ? "" : ", " + varied + "=" + first.value()),
              Groups.by(ofWorkload, run -> List.of(run.choice(), run.threads(), run.title()))
                  .stream()
                  .map(ConfigurationResults::new)
                  .toList()));
    }
    return all;
  }

  public TimedRun first() {
    return results.get(0).first();
  }

  public List<String> fingerprints() {
    return results.stream().flatMap(result -> result.fingerprints().stream()).distinct().toList();
  }

  public boolean agrees() {
    return fingerprints().size() <= 1;
  }

  public Optional<Interval> overSplayTree(ConfigurationResults result) {
    return result(KernelChoice.parse(KernelSelection.SPLAY_TREE), 1).flatMap(result::speedupOver);
  }

  public Optional<Interval> overFastestOnOneThread(ConfigurationResults result) {
    return fastestOnOneThread().flatMap(result::speedupOver);
  }

  /** Returns a parallel result's speedup over its own kernel on one thread, if that ran. */
  public Optional<Interval> relativeSpeedup(ConfigurationResults result) {
    return results.stream()
        .filter(other -> other.first().parallel() && other.first().threads() == 1)
        .filter(other -> other.label().equals(result.label()))
        .findFirst()
        .flatMap(result::speedupOver);
  }

  /** Returns the fastest of SimKit's configurations that ran on one thread. */
  public Optional<ConfigurationResults> fastestOnOneThread() {
    return ConfigurationResults.fastest(
        results.stream()
            .filter(result -> result.first().threads() == 1 && !result.fingerprints().isEmpty())
            .filter(
                result ->
                    result
                        .first()
                        .options()
                        .getOrDefault(FederationSimulator.THREADS, "1")
                        .equals("1")));
  }

  public Optional<ConfigurationResults> result(KernelChoice kernel, int threads) {
    return results.stream()
        .filter(result -> result.first().threads() == threads)
        .filter(result -> result.first().choice().equals(kernel))
        .findFirst();
  }
}
