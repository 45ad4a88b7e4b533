package dev.simkit.benchmarks.internal.compare;

import dev.simkit.benchmarks.internal.run.KernelChoice;
import java.util.List;
import java.util.Optional;

/**
 * The results of one workload: all must have one fingerprint, and speedups are taken among them.
 *
 * @param title the scenario, with the varied parameter if there is one
 */
public record Heat(String title, List<Result> results) {
  static Heat of(List<Run> runs, String varied) {
    Run first = runs.get(0);
    return new Heat(
        first.scenario() + (varied.isEmpty() ? "" : ", " + varied + "=" + first.value()),
        Study.group(runs, run -> List.of(run.choice(), run.threads())).stream()
            .map(Result::new)
            .toList());
  }

  /** Returns the first run, which shares its workload with all the others. */
  public Run first() {
    return results.get(0).first();
  }

  /** Returns the fingerprints of all runs on our kernels, each once. */
  public List<String> fingerprints() {
    return results.stream().flatMap(result -> result.fingerprints().stream()).distinct().toList();
  }

  /** Returns whether all runs on our kernels gave one answer. */
  public boolean agrees() {
    return fingerprints().size() <= 1;
  }

  /** Returns a result's speed over CelKit's median, if CelKit ran. */
  public Optional<Spread> speedup(Result result) {
    return ratio(result, KernelChoice.parse(Lineup.BASELINE));
  }

  /** Returns a parallel result's speed over its own median on one thread, if that ran. */
  public Optional<Spread> relativeSpeedup(Result result) {
    return result.first().parallel() ? ratio(result, result.first().choice()) : Optional.empty();
  }

  /** Returns the result of a kernel on some threads, if that ran. */
  public Optional<Result> result(KernelChoice kernel, int threads) {
    return results.stream()
        .filter(result -> result.first().threads() == threads)
        .filter(result -> result.first().choice().equals(kernel))
        .findFirst();
  }

  private Optional<Spread> ratio(Result result, KernelChoice baseline) {
    return result(baseline, 1)
        .map(other -> other.rate().median())
        .filter(rate -> rate > 0)
        .map(result.rate()::dividedBy);
  }
}
