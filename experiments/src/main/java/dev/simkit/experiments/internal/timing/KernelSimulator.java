package dev.simkit.experiments.internal.timing;

import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.Map;

/** One of our own kernels in a comparison. */
record KernelSimulator(Kernel kernel) implements Simulator {
  @Override
  public String name() {
    return kernel.name();
  }

  @Override
  public String title() {
    return kernel.title();
  }

  @Override
  public boolean isParallel() {
    return kernel.isParallel();
  }

  @Override
  public void checkOptions(Map<String, String> options) {
    kernel.checkOptions(options);
  }

  @Override
  public Measurement run(
      Experiment experiment, Map<String, String> options, int threads, long endTicks) {
    KernelChoice choice = new KernelChoice(name(), options);
    return Measurement.of(experiment.simulation(choice, threads).until(endTicks).run());
  }
}
