package dev.simkit.kernels.internal.run;

import dev.simkit.api.Report;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.kernels.internal.state.StateRules;
import java.util.Map;

/**
 * The base of every kernel: a subclass reads its options, initialises the LPs and runs their
 * events.
 *
 * @param <O> its options
 */
public abstract class AbstractKernel<O> extends Kernel {
  protected AbstractKernel(String name, String title, String description) {
    super(name, title, description);
  }

  protected abstract O readOptions(Settings settings);

  /** Initialises the LPs, starts the run's clock and runs the events. */
  protected abstract KernelOutcome execute(Run run, O options);

  @Override
  public final void checkOptions(Map<String, String> options) {
    parse(options);
  }

  @Override
  public final Report run(RunPlan plan) {
    O options = parse(plan.options());
    long start = System.nanoTime();
    try {
      return run(new Run(plan), options);
    } catch (Interruption e) {
      return e.report(this, plan, start);
    }
  }

  private Report run(Run run, O options) {
    RunPlan plan = run.plan();
    KernelOutcome outcome = execute(run, options);
    double wallSeconds = (double) run.nanosSinceFirstEvent() / 1e9;
    try {
      // The LPs may have stored a view, or shared an object, since the check before the run.
      StateRules.check(plan, run.lps(), isParallel());
    } catch (
        Interruption
            e) { // The results are kept, but are marked incomplete, as they were not checked.
      outcome =
          new KernelOutcome(
              true, outcome.committedEvents(), outcome.processedEvents(), outcome.stats());
    }
    int threads = isParallel() ? plan.threads() : 1;
    return run.report(name(), threads, outcome, wallSeconds, run.lastEventTime());
  }

  private O parse(Map<String, String> options) {
    Settings settings = Settings.prefixed("kernel.", options);
    O parsed = readOptions(settings);
    settings.rejectUnknown();
    return parsed;
  }
}
