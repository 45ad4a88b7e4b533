package dev.simkit.experiments.internal.timing;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.workload.Experiment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * Something that can run a workload: one of our kernels, or another simulator that the class path
 * offers through {@link ServiceLoader}.
 */
public abstract class Simulator {
  public final String name;
  public final String title;
  public final boolean parallel;

  protected Simulator(String name, String title, boolean parallel) {
    this.name = name;
    this.title = title;
    this.parallel = parallel;
  }

  /** Throws an {@link InputException} for an option that it does not know, or a bad value. */
  public abstract void checkOptions(Map<String, String> options);

  /** Returns whether this machine has what it needs. */
  public boolean isInstalled() {
    return true;
  }

  /** Throws an {@link InputException} if it cannot run this experiment. */
  public void checkSupports(Experiment experiment) {}

  /** Runs the experiment in this JVM. */
  public abstract Measurement run(
      Experiment experiment, Map<String, String> options, int threads, TimedSpan span);

  /** Lets go of whatever it has kept from one run to the next. */
  public void finish() {}

  public static List<Simulator> all() {
    return Stream.<Simulator>concat(
            Kernel.all().stream().map(KernelSimulator::new),
            ServiceLoader.load(Simulator.class).stream().map(ServiceLoader.Provider::get))
        .toList();
  }

  public static Optional<Simulator> find(String name) {
    return all().stream().filter(simulator -> simulator.name.equals(name)).findFirst();
  }

  /** Returns the one with this name, or throws an {@link InputException}. */
  public static Simulator named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                InputException.unknown(
                    "kernel", name, all().stream().map(each -> each.name).toList()));
  }
}
