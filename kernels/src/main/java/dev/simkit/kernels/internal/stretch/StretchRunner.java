package dev.simkit.kernels.internal.stretch;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.inspection.RunInspection;
import dev.simkit.kernels.internal.partition.ModelProfile;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.Timeline;
import dev.simkit.kernels.internal.state.StateRules;
import java.util.LinkedHashMap;
import java.util.Map;

/** Has the chosen kernel run stretches, with the checks and the pilot that must come first. */
final class StretchRunner {
  private final Run run;
  private final ModelProfile profile;
  private AbstractKernel<?> kernel;
  private int threads;
  private Map<String, String> options;

  /**
   * Whether the events of different LPs have run, or are about to, in another order than CelKit's.
   */
  private boolean reorders;

  StretchRunner(Run run, AbstractKernel<?> kernel) {
    this.run = run;
    this.kernel = kernel;
    profile = new ModelProfile(run);
    threads = run.plan().threads();
    options = run.plan().options();
    select(kernel);
    reorders = reorders(kernel) && !kernel.choosesAnother();
    run.checkWhenInitialized(
        () -> {
          if (reorders) {
            StateRules.check(run, true);
          } else {
            StateRules.refuseViews(run);
            // One that may be saved is inspected before its first event.
            if (!run.plan().mayBeSaved() && run.plan().checkpoints().resumed() == null) {
              run.inspection().ifPresent(RunInspection::goAhead);
            }
          }
        });
  }

  private static boolean reorders(Kernel kernel) {
    return !kernel.name().equals("cel");
  }

  void setKernel(String name) {
    AbstractKernel<?> next = named(name);
    if (!next.name().equals(kernel.name())) {
      kernel = next;
      change(threads, Map.of());
    }
  }

  void setThreads(int count) {
    RunPlan.checkThreads(count);
    change(count, options);
  }

  void setOption(String name, String value) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.put(name, value);
    kernel.checkOptions(changed);
    change(threads, changed);
  }

  private void change(int newThreads, Map<String, String> newOptions) {
    threads = newThreads;
    options = newOptions;
    profile.forgetPartitions();
    run.forgetTuning();
  }

  /** Refuses state that the kernels so far cannot run, or that they may have run wrongly. */
  void checkState() {
    StateRules.checkUninterruptibly(run, reorders);
  }

  /** Runs to a time, or until an interrupt or the end of a period of real time; 0 for none. */
  void runTo(long target, long periodNanos) {
    Timeline timeline = run.timeline;
    timeline.aimAt(target, periodNanos);
    run.log.resume();

    try {
      do {
        runStretch();
      } while (!run.isFinished() && timeline.time() < timeline.until() && !timeline.isPauseDue());
    } catch (Interruption inSetUp) {
      if (!run.isInitialized()) {
        throw inSetUp;
      }
      profile.finishPilotInstant();
    } finally {
      run.inspection().ifPresent(RunInspection::awaitThread);
    }
  }

  private void runStretch() {
    if (profile.continuePilot()) {
      if (run.timeline.isPauseDue()) {
        profile.finishPilotInstant();
      }
      return;
    }
    run.configure(threads, options);
    AbstractKernel.Selection selection = kernel.choose(run, profile);
    AbstractKernel<?> chosen = kernel.choosesAnother() ? named(selection.kernel()) : kernel;
    if (reorders(chosen) && !reorders) {
      StateRules.check(run, true);
      reorders = true;
    }
    run.configure(selection.threads(), selection.options());
    select(chosen);
    KernelOutcome outcome = chosen.runStretch(run, profile);
    Map<String, Object> stats = new LinkedHashMap<>(selection.stats());
    stats.putAll(outcome.stats());
    run.endStretch(new KernelOutcome(outcome.committedEvents(), outcome.processedEvents(), stats));
  }

  private void select(Kernel chosen) {
    run.log.select(chosen.name(), chosen.isParallel() ? run.plan().threads() : 1);
  }

  private static AbstractKernel<?> named(String name) {
    if (Kernel.named(name) instanceof AbstractKernel<?> found) {
      return found;
    }
    throw new InputException("the kernel '" + name + "' cannot take over a paused run");
  }
}
