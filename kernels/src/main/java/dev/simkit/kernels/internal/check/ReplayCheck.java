package dev.simkit.kernels.internal.check;

import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.inspection.Inspection;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.ModelCode;
import dev.simkit.kernels.internal.run.ResultCollector;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.RunState;
import dev.simkit.kernels.internal.state.StateRules;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Builds a model twice and takes both builds through one sequential run. Comparing each LP with its
 * duplicate in the second build shows whatever depends on when or where the LP was made.
 */
final class ReplayCheck {
  private final RunPlan plan;
  private String explanation = "";

  ReplayCheck(RunPlan given) {
    // With a reader for the trace, LPs write their lines, and these are compared too.
    plan = given.with(1, Map.of()).withLimitAndTrace(given.maxEvents(), line -> {});
  }

  /** Returns the first build's report, or throws a {@link ModelException} for the first fault. */
  Report run() {
    Run first = new Run(plan);
    ModelCode code = Inspection.of(first.lps());
    Suspects suspects = new Suspects(code);
    ChangeDetector statics = new ChangeDetector(() -> Snapshot.ofStatics(code.statics()));
    suspects.waitForClockTick(this);
    Run second = new Run(plan);
    KernelOutcome outcome = new ReplayLoop(first, second, suspects, statics).run();
    explanation = suspects.explanation();

    Report secondReport = report(second, outcome);
    Report report = report(first, outcome);
    if (report.stopReason() != StopReason.INTERRUPTED) {
      requireSame(report, secondReport, "a second build");
      StateRules.check(first, true);
    }
    return report;
  }

  private Report report(Run run, KernelOutcome outcome) {
    boolean interrupted = Thread.currentThread().isInterrupted();

    run.log.select("check", 1);
    run.endStretch(outcome);
    return ResultCollector.last(run, new RunState(!interrupted, interrupted, run.lastEventTime()));
  }

  /** Throws a {@link ModelException} that names the first result in which two runs differ. */
  void requireSame(Report expected, Report actual, String where) {
    if (expected.fingerprint().equals(actual.fingerprint())) {
      return;
    }
    String difference =
        "the fingerprint was " + expected.fingerprint() + ", then " + actual.fingerprint();
    throw new ModelException(
        "%s gave another answer: %s%s"
            .formatted(where, firstDifference(expected, actual).orElse(difference), explanation));
  }

  private static Optional<String> firstDifference(Report expected, Report actual) {
    return expected.results().entrySet().stream()
        .flatMap(
            lp ->
                differences(
                    lp.getKey() + "'s result",
                    lp.getValue(),
                    actual.results().getOrDefault(lp.getKey(), Map.of())))
        .findFirst()
        .or(() -> differences("the total", expected.totals(), actual.totals()).findFirst());
  }

  private static Stream<String> differences(
      String what, Map<String, ?> first, Map<String, ?> second) {
    return first.keySet().stream()
        .filter(name -> !Objects.equals(first.get(name), second.get(name)))
        .map(
            name ->
                "%s '%s' was %s, then %s".formatted(what, name, first.get(name), second.get(name)));
  }
}
