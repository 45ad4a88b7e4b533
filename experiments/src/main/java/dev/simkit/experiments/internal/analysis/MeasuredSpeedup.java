package dev.simkit.experiments.internal.analysis;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.ModelLoaderPool;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A kernel's speedup over itself on one thread, which is what a projection bounds.
 *
 * @param warnings those of its runs
 */
public record MeasuredSpeedup(
    String kernel, int threads, double oneThreadSeconds, double seconds, List<String> warnings) {
  private static final String NOT_WARM =
      "both measured times include compiling the model's code, which is loaded for each run as %s is static and can change; if it never does, make it final and mark it @ReadOnly";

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
      Workload workload, String kernel, int threads, Map<String, String> options) {
    ModelLoaderPool loaders = new ModelLoaderPool();
    Function<Experiment, Report> parallel =
        built -> built.simulation(new KernelChoice(kernel, options), threads).run();
    loaders.run(workload, parallel);
    Report one = loaders.run(workload, built -> built.simulation().kernel(kernel).threads(1).run());
    Report many = loaders.run(workload, parallel);
    List<String> warnings = new ArrayList<>(one.warnings());
    warnings.addAll(many.warnings());
    loaders.variableStatic().map(NOT_WARM::formatted).ifPresent(warnings::add);
    return many.stopReason() == StopReason.INTERRUPTED
        ? Optional.empty()
        : Optional.of(
            new MeasuredSpeedup(kernel, threads, one.wallSeconds(), many.wallSeconds(), warnings));
  }

  double speedup() {
    return oneThreadSeconds / seconds;
  }
}
