package dev.simkit.kernels.internal.auto;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.stretch.AbstractKernel;
import java.util.LinkedHashMap;
import java.util.Map;

/** Picks a kernel, which shares its pilot, and reports as that kernel with the reason added. */
public final class Auto extends AbstractKernel<Settings> {
  public Auto() {
    super(
        "auto",
        "Auto",
        "picks the kernel, the threads (at most --threads) and the partition from a pilot run");
  }

  @Override
  protected Settings readOptions(Settings none) {
    return none;
  }

  @Override
  protected boolean choosesAnother() {
    return true;
  }

  @Override
  protected Selection choose(Run run, ModelProfile profile) {
    long start = System.nanoTime();
    Choice choice = new Chooser(run, profile, Runtime.getRuntime().availableProcessors()).choose();
    Map<String, Object> stats = new LinkedHashMap<>();
    stats.put("autoChoice", choice.asFlags());
    stats.put("autoReason", choice.reason());
    stats.put("autoSeconds", (double) (System.nanoTime() - start) / 1e9);
    return new Selection(choice.kernel(), choice.threads(), choice.options(), stats);
  }

  @Override
  protected KernelOutcome execute(Run run, ModelProfile profile, Settings none) {
    throw new IllegalStateException("auto leaves the events to the kernel that it picks");
  }
}
