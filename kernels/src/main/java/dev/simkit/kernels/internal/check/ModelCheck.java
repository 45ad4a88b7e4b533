package dev.simkit.kernels.internal.check;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.Checker;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.partition.ModelProfile;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Runs a {@link ReplayCheck}, and then compares every kernel's result with that one. */
public final class ModelCheck implements Checker {

  @Override
  public Report check(RunPlan plan) {
    return check(plan, step -> {});
  }

  /** Checks a model, and tells a listener of each step that it has passed. */
  public Report check(RunPlan plan, Consumer<String> passed) {
    ReplayCheck replay = new ReplayCheck(plan);
    long start = System.nanoTime();
    Report expected;
    try {
      expected = replay.run();
    } catch (Interruption e) {
      return e.report(Kernel.named("cel"), plan, start);
    }
    if (expected.stopReason() == StopReason.INTERRUPTED) {
      return expected;
    }
    passed.accept(
        String.format(
            Locale.ROOT, "%,d events run, undone and run again", expected.committedEvents()));
    RunPlan parallel = plan.silent().with(Math.max(2, plan.threads()), Map.of());
    for (Kernel kernel : Kernel.all()) {
      Report report = kernel.run(withShortPilot(parallel, kernel, expected));
      if (report.stopReason() == StopReason.INTERRUPTED) {
        return report;
      }
      String where =
          kernel.title() + (report.threads() > 1 ? " on " + report.threads() + " threads" : "");
      replay.requireSame(expected, report, where);
      passed.accept(where);
    }
    return expected;
  }

  /**
   * A short run would be over before its pilot is, or go on with one thread, and the kernel itself
   * would go untested.
   */
  private static RunPlan withShortPilot(RunPlan plan, Kernel kernel, Report expected) {
    Map<String, String> options =
        Map.of(
            ModelProfile.PILOT_OPTION,
            Long.toString(expected.committedEvents() / 8),
            "active-workers",
            "all");
    try {
      kernel.checkOptions(options);
      return plan.with(plan.threads(), options);
    } catch (InputException hasNoSuchOption) {
      return plan;
    }
  }
}
