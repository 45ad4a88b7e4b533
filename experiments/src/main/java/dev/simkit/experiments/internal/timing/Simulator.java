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
public interface Simulator {
  /** Returns the name that selects it. */
  String name();

  /** Returns its name for people. */
  String title();

  /** Returns whether it can use more than one thread. */
  boolean isParallel();

  /** Throws an {@link InputException} for an option that it does not know, or a bad value. */
  void checkOptions(Map<String, String> options);

  /** Throws an {@link InputException} if it cannot run this experiment. */
  default void checkSupports(Experiment experiment) {}

  /** Runs the experiment in this JVM, up to an end time that replaces the model's. */
  Measurement run(Experiment experiment, Map<String, String> options, int threads, long endTicks);

  /** Lets go of whatever it has kept from one run to the next. */
  default void finish() {}

  /** Returns the kernels, then the other simulators. */
  static List<Simulator> all() {
    return Stream.<Simulator>concat(
            Kernel.all().stream().map(KernelSimulator::new),
            ServiceLoader.load(Simulator.class).stream().map(ServiceLoader.Provider::get))
        .toList();
  }

  /** Returns the one with this name, if there is one. */
  static Optional<Simulator> find(String name) {
    return all().stream().filter(simulator -> simulator.name().equals(name)).findFirst();
  }

  /** Returns the one with this name, or throws an {@link InputException}. */
  static Simulator named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                InputException.unknown(
                    "kernel", name, all().stream().map(Simulator::name).toList()));
  }
}
