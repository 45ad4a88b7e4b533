package dev.simkit.kernels.internal.stretch;

import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.Timeline;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * The base of every kernel: a subclass reads its options, and runs one stretch of a run.
 *
 * @param <O> its options
 */
public abstract class AbstractKernel<O> extends Kernel {
  protected AbstractKernel(String name, String title, String description) {
    super(name, title, description);
  }

  protected abstract O readOptions(Settings settings);

  /**
   * Takes the run's events, starts its clock, runs those before {@link Timeline#until} and puts the
   * others back. When a pause is due, it lowers that time to the earliest that it can reach. Asking
   * the profile for the load may run a pilot, so that comes before taking the events.
   */
  protected abstract KernelOutcome execute(Run run, ModelProfile profile, O options);

  /** Returns whether it leaves the events to another kernel, which {@link #choose} names. */
  protected boolean choosesAnother() {
    return false;
  }

  protected Selection choose(Run run, ModelProfile profile) {
    return new Selection(name(), run.plan().threads(), run.plan().options(), Map.of());
  }

  /**
   * A way to run a stretch.
   *
   * @param stats figures on the choice, which come before the kernel's own
   */
  public record Selection(
      String kernel, int threads, Map<String, String> options, Map<String, Object> stats) {}

  @Override
  public final void checkOptions(Map<String, String> options) {
    parse(options);
  }

  @Override
  public final Report run(RunPlan plan) {
    long start = System.nanoTime();
    try {
      return new ResumableRun(this, plan).runOnce();
    } catch (Interruption e) {
      return e.report(this, plan, start);
    }
  }

  @Override
  public final PausedRun start(RunPlan plan) {
    try {
      return new ResumableRun(this, plan).catchUp();
    } catch (Interruption e) {
      throw new CancellationException(e.getMessage());
    }
  }

  final KernelOutcome runStretch(Run run, ModelProfile profile) {
    return execute(run, profile, parse(run.plan().options()));
  }

  private O parse(Map<String, String> options) {
    Settings settings = Settings.prefixed("kernel.", options);
    O parsed = readOptions(settings);
    settings.rejectUnknown();
    return parsed;
  }
}
