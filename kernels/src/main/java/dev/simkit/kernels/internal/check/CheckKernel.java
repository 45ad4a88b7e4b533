package dev.simkit.kernels.internal.check;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.run.AbstractKernel;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import java.util.function.Function;

/** Runs the check's event loop as a kernel, so that LPs are built and reported as in any run. */
final class CheckKernel extends AbstractKernel<Settings> {
  private final Function<Run, KernelOutcome> loop;

  CheckKernel(Function<Run, KernelOutcome> loop) {
    super("check", "Check", "runs each event more than once");
    this.loop = loop;
  }

  @Override
  public boolean isParallel() {
    return false;
  }

  @Override
  protected Settings readOptions(Settings settings) {
    return settings;
  }

  @Override
  protected KernelOutcome execute(Run run, Settings none) {
    return loop.apply(run);
  }
}
