package dev.simkit.lab.targets;

import dev.simkit.experiments.internal.timing.KernelSetup;
import java.util.List;

/** One side of a ratio: the fastest of some setups, often just one. */
record Side(String name, List<KernelSetup> setups) {
  static Side of(String kernel, int threads) {
    KernelSetup only = KernelSetup.of(kernel, threads);
    return new Side(only.name(), List.of(only));
  }

  static Side sequential(String kernel) {
    return new Side(kernel, List.of(KernelSetup.of(kernel, 1)));
  }
}
