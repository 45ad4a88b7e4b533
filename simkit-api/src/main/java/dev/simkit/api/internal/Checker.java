package dev.simkit.api.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import java.util.ServiceLoader;

/** The implementation of {@link Simulation#check}. It is found with {@link ServiceLoader}. */
public interface Checker {
  Report check(RunPlan plan);

  /** Returns the checker on the class path, or throws an {@link InputException}. */
  static Checker find() {
    return ServiceLoader.load(Checker.class, Checker.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () -> new InputException("no checker found: put simkit-kernels on the class path"));
  }
}
