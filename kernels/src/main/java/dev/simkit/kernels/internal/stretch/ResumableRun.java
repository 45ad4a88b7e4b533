package dev.simkit.kernels.internal.stretch;

import dev.simkit.api.InputException;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import dev.simkit.api.Tick;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.checkpoint.Checkpoints;
import dev.simkit.kernels.internal.run.ResultCollector;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.RunState;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The kernels' {@link PausedRun}. An unbroken run is one of these that is finished at once. */
final class ResumableRun implements PausedRun {
  private final Run run;
  private final StretchRunner runner;
  private final Checkpoints checkpoints;
  private final ReportGuard guard;
  private boolean interrupted;
  private boolean failed;
  private @Nullable Report lastReport;

  ResumableRun(AbstractKernel<?> kernel, RunPlan plan) {
    kernel.checkOptions(plan.options());
    run = kernel.isParallel() && plan.threads() > 1 ? Run.padded(plan) : new Run(plan);
    runner = new StretchRunner(run, kernel);
    guard = new ReportGuard(run);
    run.mute(plan.checkpoints().resumed() != null);
    // Otherwise the first events go straight into the kernel's own lists, which saves a copy.
    if (plan.mayBeSaved() || plan.checkpoints().resumed() != null) {
      run.initialize(run.pending::add);
    }
    checkpoints = new Checkpoints(run, Checkpoints.Processes.ALONE);
    run.log.endSetUp();
  }

  /** Runs up to the checkpoint that is being resumed, if its state could not be used. */
  ResumableRun catchUp() {
    advance(time());
    if (checkpoints.replayTime().isPresent()) {
      throw new Interruption();
    }
    return this;
  }

  /** Runs as far as the plan says, for a caller that will not go on. */
  Report runOnce() {
    return checkpoints.locked(
        () -> {
          advance(run.plan().checkpoints().client().pauseTime());
          return lastReport();
        });
  }

  @Override
  public long time() {
    return run.timeline.time();
  }

  @Override
  public boolean isFinished() {
    return run.isFinished();
  }

  @Override
  public PausedRun advanceTo(long ticks) {
    if (ticks < time() && !isFinished()) {
      Tick tick = run.plan().model().tick();
      throw new InputException(
          "the run is at %s, and cannot go back to %s"
              .formatted(tick.format(time()), tick.format(ticks)));
    }
    if (ticks > time() && !isFinished()) {
      advance(ticks);
    }
    return this;
  }

  @Override
  public boolean advanceUntil(long stepTicks, Predicate<? super Report> condition) {
    if (stepTicks < 1) {
      throw new InputException("a step must be at least 1 tick, but got " + stepTicks);
    }
    while (!isFinished()) {
      advance(EventKey.later(time(), stepTicks));
      if (interrupted) {
        return false;
      }
      if (condition.test(report())) {
        return true;
      }
    }
    return false;
  }

  private void advance(long target) {
    interrupted = checkpoints.locked(() -> runTo(target));
  }

  /** Returns whether an interrupt has stopped it short. */
  private boolean runTo(long target) {
    requireUsable();
    failed = true;
    OptionalLong replayTime = checkpoints.replayTime();
    if (replayTime.isPresent()) {
      runner.runTo(replayTime.getAsLong(), 0);
      if (time() >= replayTime.getAsLong() || isFinished()) {
        checkpoints.endReplay();
      }
    }
    // Even with nothing to run the kernel is set up, so that it can refuse the model.
    while (checkpoints.replayTime().isEmpty() && target > time()) {
      checkpoints.saveIfDue();
      runner.runTo(target, run.plan().checkpoints().everyNanos());
      if (isFinished() || Thread.currentThread().isInterrupted()) {
        break;
      }
    }
    failed = false;
    return Thread.currentThread().isInterrupted()
        && !isFinished()
        && (time() < target || checkpoints.replayTime().isPresent());
  }

  @Override
  public Report report() {
    if (lastReport != null) {
      return lastReport;
    }
    requireUsable();
    runner.checkState();
    return guard.interimReport(RunState.of(run, interrupted));
  }

  @Override
  public PausedRun kernel(String name) {
    runner.setKernel(name);
    return this;
  }

  @Override
  public PausedRun threads(int count) {
    runner.setThreads(count);
    return this;
  }

  @Override
  public PausedRun option(String name, String value) {
    runner.setOption(name, value);
    return this;
  }

  @Override
  public PausedRun save(Path file) {
    if (lastReport != null) {
      throw new InputException(
          "finish() has used the run up; save it before, or give Simulation.checkpoint the file");
    }
    requireUsable();
    runner.checkState();
    checkpoints.save(file);
    return this;
  }

  @Override
  public Report finish() {
    return lastReport != null ? lastReport : checkpoints.locked(this::runToEnd);
  }

  private Report runToEnd() {
    if (!isFinished()) {
      advance(EventKey.NEVER);
    }
    if (isFinished()) {
      return lastReport();
    }
    checkpoints.saveAsPlanned(false);
    return report();
  }

  private Report lastReport() {
    requireUsable();
    failed = true;
    // The LPs may have stored a view, or shared an object, since the check before the run.
    run.log.resume();
    runner.checkState();
    run.log.endSetUp();
    checkpoints.saveAsPlanned(isFinished());
    lastReport = ResultCollector.last(run, RunState.of(run, interrupted));
    return lastReport;
  }

  private void requireUsable() {
    if (failed) {
      throw new IllegalStateException("the run has failed, and cannot go on");
    }
    guard.requireNoLastingChange();
  }
}
