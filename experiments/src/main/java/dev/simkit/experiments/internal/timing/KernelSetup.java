package dev.simkit.experiments.internal.timing;

import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.List;

/** A kernel, or another simulator, with its number of threads. */
public record KernelSetup(KernelChoice kernel, int threads) {
  public static KernelSetup of(String kernel, int threads) {
    return new KernelSetup(KernelChoice.parse(kernel), threads);
  }

  /** Returns the candidates for the fastest configuration on one thread. */
  public static List<KernelSetup> baselines() {
    return List.of(
        of(KernelSelection.SPLAY_TREE, 1), of(KernelSelection.CALENDAR_QUEUE, 1), of("wai", 1));
  }

  /** Returns a name such as {@code warp/2}. */
  public String name() {
    return kernel + "/" + threads;
  }
}
