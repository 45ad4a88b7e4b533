package dev.simkit.kernels.internal.check;

import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.ImmutabilityCache;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a model twice and takes both builds through one sequential run. Comparing each LP with its
 * duplicate in the second build shows whatever depends on when or where the LP was made.
 */
final class ReplayCheck {
  private final RunPlan plan;
  private final BytecodeScan scan = new BytecodeScan();
  private @Nullable Report secondReport;
  private KernelOutcome outcome =
      new KernelOutcome(true, 0, 0, Map.of()); // until the second build exists

  ReplayCheck(RunPlan given) {
    // With a reader for the trace, LPs write their lines, and these are compared too.
    plan = given.with(1, Map.of()).withLimitAndTrace(given.maxEvents(), line -> {});
  }

  /** Returns the first build's report, or throws a {@link ModelException} for the first fault. */
  Report run() {
    Report report = new CheckKernel(this::runWithSecondBuild).run(plan);
    if (report.stopReason() != StopReason.INTERRUPTED) {
      requireSame(report, Objects.requireNonNull(secondReport), "a second build");
    }
    return report;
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
            .formatted(
                where, firstDifference(expected, actual).orElse(difference), scan.explanation()));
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

  private KernelOutcome runWithSecondBuild(Run run) {
    ImmutabilityCache immutables = new ImmutabilityCache();
    for (LpCore lp : run.lps()) {
      Snapshot.ofState(lp, immutables).objects().forEach(object -> scan.include(object.getClass()));
    }
    ChangeDetector statics = new ChangeDetector(() -> Snapshot.ofStatics(scan.staticFields()));
    scan.waitForClockTick(scan);
    secondReport =
        new CheckKernel(
                secondBuild -> outcome = new ReplayLoop(run, secondBuild, scan, statics).run())
            .run(plan);
    scan.suspectedCauses.forEach(
        suspect -> run.warn("no harm was seen in this run, but " + suspect));
    return outcome;
  }
}
