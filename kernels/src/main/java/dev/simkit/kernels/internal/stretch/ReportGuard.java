package dev.simkit.kernels.internal.stretch;

import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.object.Values;
import dev.simkit.kernels.internal.check.Snapshot;
import dev.simkit.kernels.internal.run.ModelCode;
import dev.simkit.kernels.internal.run.ResultCollector;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.RunState;
import dev.simkit.kernels.internal.state.SavingMethod;
import dev.simkit.kernels.internal.state.StateCopy;
import dev.simkit.kernels.internal.state.StateSaver;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a report in the middle of a run from changing the answer. An LP's {@code report} may well
 * use up its state, say by emptying a queue to count it, so it is undone like an event. State that
 * cannot be rolled back is compared instead, and a change to it stops the run from going on. So is
 * all state, and the static fields, of a model that cannot be repeated: it could notice an undo.
 */
final class ReportGuard implements ResultCollector.Guard {
  private final Run run;
  private final long[] builtIn = new long[Lps.SAVED_WORDS];
  private final Values values = new Values();
  private @Nullable StateSaver lazySaver;
  private boolean undoes;
  private @Nullable String lastingChange;

  ReportGuard(Run run) {
    this.run = run;
  }

  Report interimReport(RunState state) {
    ModelCode code = run.code();
    undoes = code.hazards().isEmpty();
    List<Field> statics = undoes ? List.of() : code.staticsAfterSetUp();
    Snapshot before = Snapshot.ofStatics(statics);
    Report report = ResultCollector.interim(run, state, this);
    before
        .difference(Snapshot.ofStatics(statics))
        .ifPresent(what -> lastingChange = "a report() changed a static field (" + what + ")");
    return report;
  }

  @Override
  public void around(LpCore lp, Runnable reporting) {
    Lps.save(lp, builtIn, 0);
    boolean hadReadEndTime = Lps.hasReadEndTime(lp);
    StateSaver saver = lazySaver == null ? new StateSaver(run, SavingMethod.PERIODIC) : lazySaver;
    lazySaver = saver;
    Optional<StateCopy> state = undoes ? copyOf(lp, saver) : Optional.empty();
    // If the LP throws, its state stays half changed.
    String earlierChange = lastingChange;
    lastingChange = run.plan().model().name(Lps.id(lp)) + " failed in report()";
    Optional<String> change =
        state.isPresent() ? undoing(reporting, state.get()) : comparing(reporting, lp);
    lastingChange = earlierChange;
    change.ifPresent(
        what ->
            lastingChange =
                "%s changed in report() what cannot be rolled back (%s)"
                    .formatted(run.plan().model().name(Lps.id(lp)), what));
    Lps.restore(lp, builtIn, 0);
    Lps.setHasReadEndTime(lp, hadReadEndTime);
  }

  void requireNoLastingChange() {
    if (lastingChange != null) {
      throw new ModelException(lastingChange + ", so the run cannot go on after that report");
    }
  }

  private static Optional<StateCopy> copyOf(LpCore lp, StateSaver saver) {
    try {
      return Optional.of(new StateCopy(lp, saver));
    } catch (ModelException unsavable) {
      return Optional.empty();
    }
  }

  private Optional<String> comparing(Runnable reporting, LpCore lp) {
    Snapshot before = Snapshot.ofState(lp, values);
    reporting.run();
    return before.difference(Snapshot.ofState(lp, values));
  }

  private static Optional<String> undoing(Runnable reporting, StateCopy state) {
    reporting.run();
    state.restore();
    return Optional.empty();
  }
}
