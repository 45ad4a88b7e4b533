package dev.simkit.kernels.internal.stretch;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.check.StateComparison;
import dev.simkit.kernels.internal.run.ResultCollector;
import dev.simkit.kernels.internal.state.LpState;
import dev.simkit.kernels.internal.state.SavingMethod;
import dev.simkit.kernels.internal.state.StateSaver;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a report in the middle of a run from changing the answer. An LP's {@code report} may well
 * use up its state, say by emptying a queue to count it, so it is undone like an event. State that
 * cannot be rolled back is compared instead, and a change to it stops the run from going on.
 */
final class ReportGuard implements ResultCollector.Guard {
  private final RunPlan plan;
  private final long[] builtIn = new long[Lps.SAVED_WORDS];
  private @Nullable StateSaver lazySaver;
  private @Nullable String lastingChange;

  ReportGuard(RunPlan plan) {
    this.plan = plan;
  }

  @Override
  public void around(LpCore lp, Runnable reporting) {
    Lps.save(lp, builtIn, 0);
    boolean hadReadEndTime = Lps.hasReadEndTime(lp);
    StateSaver saver =
        lazySaver == null ? new StateSaver(plan, SavingMethod.INCREMENTAL) : lazySaver;
    lazySaver = saver;
    Optional<LpState> state = savable(lp, saver);
    // If the LP throws, its state stays half changed.
    String earlierChange = lastingChange;
    lastingChange = plan.model().name(Lps.id(lp)) + " failed in report()";
    Optional<String> change =
        state.isPresent()
            ? undoing(reporting, state.get(), saver)
            : StateComparison.changeBy(reporting, lp);
    lastingChange = earlierChange;
    change.ifPresent(
        what ->
            lastingChange =
                "%s changed in report() what cannot be rolled back (%s)"
                    .formatted(plan.model().name(Lps.id(lp)), what));
    Lps.restore(lp, builtIn, 0);
    Lps.setHasReadEndTime(lp, hadReadEndTime);
  }

  void requireNoLastingChange() {
    if (lastingChange != null) {
      throw new ModelException(lastingChange + ", so the run cannot go on after that report");
    }
  }

  private static Optional<LpState> savable(LpCore lp, StateSaver saver) {
    try {
      return Optional.of(new LpState(lp, saver));
    } catch (ModelException unsavable) {
      return Optional.empty();
    }
  }

  private static Optional<String> undoing(Runnable reporting, LpState state, StateSaver saver) {
    long start = saver.journal().position();
    reporting.run();
    state.revert(saver, start);
    state.detach();
    return Optional.empty();
  }
}
