package dev.simkit.experiments.internal.analysis;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.workload.Experiment;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A kernel's speedup over itself on one thread, which is what a projection bounds. */
public record MeasuredSpeedup(String kernel, int threads, double oneThreadSeconds, double seconds) {
  public static void check(String kernel, Map<String, String> options) {
    List<String> parallel =
        Kernel.all().stream().filter(Kernel::isParallel).map(Kernel::name).toList();
    if (!parallel.contains(kernel)) {
      throw InputException.unknown("parallel kernel", kernel, parallel);
    }
    Kernel.named(kernel).checkOptions(options);
  }

  /** Runs the model three times, the first to warm up the JVM; empty if that is interrupted. */
  public static Optional<MeasuredSpeedup> of(
      Experiment experiment, String kernel, int threads, Map<String, String> options) {
    Simulation parallel = experiment.simulation().kernel(kernel).threads(threads);
    options.forEach(parallel::option);
    parallel.run();
    Report one = experiment.simulation().kernel(kernel).threads(1).run();
    Report many = parallel.run();
    return many.stopReason() == StopReason.INTERRUPTED
        ? Optional.empty()
        : Optional.of(new MeasuredSpeedup(kernel, threads, one.wallSeconds(), many.wallSeconds()));
  }

  double speedup() {
    return oneThreadSeconds / seconds;
  }
}
