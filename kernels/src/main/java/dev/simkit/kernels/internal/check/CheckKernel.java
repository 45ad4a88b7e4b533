package dev.simkit.kernels.internal.check;

import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.run.AbstractKernel;
import dev.simkit.kernels.internal.run.Outcome;
import dev.simkit.kernels.internal.run.Run;
import java.util.function.Function;

/** Runs the check's event loop as a kernel, so that LPs are built and reported as in any run. */
final class CheckKernel extends AbstractKernel<Function<Run, Outcome>> {
  private final Function<Run, Outcome> loop;

  CheckKernel(Function<Run, Outcome> loop) {
    this.loop = loop;
  }

  @Override
  public String name() {
    return "check";
  }

  @Override
  public String title() {
    return "Check";
  }

  @Override
  public String description() {
    return "runs each event more than once";
  }

  @Override
  public boolean isParallel() {
    return false;
  }

  @Override
  protected Function<Run, Outcome> readOptions(Settings settings) {
    return loop;
  }

  @Override
  protected Outcome execute(Run run, Function<Run, Outcome> given) {
    return given.apply(run);
  }
}
