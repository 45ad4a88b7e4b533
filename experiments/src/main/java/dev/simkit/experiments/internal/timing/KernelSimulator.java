package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.Map;

/** One of our own kernels in a comparison. */
final class KernelSimulator extends Simulator {
  KernelSimulator(Kernel kernel) {
    super(kernel.name(), kernel.title(), kernel.isParallel());
  }

  @Override
  public void checkOptions(Map<String, String> options) {
    Kernel.named(name).checkOptions(options);
  }

  @Override
  public Measurement run(
      Experiment experiment, Map<String, String> options, int threads, TimedSpan span) {
    KernelChoice choice = new KernelChoice(name, options);
    return span.measure(experiment.simulation(choice, threads), Simulation::run);
  }
}
