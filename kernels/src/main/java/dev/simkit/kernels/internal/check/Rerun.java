package dev.simkit.kernels.internal.check;

import dev.simkit.api.ModelException;
import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.run.Outcome;
import dev.simkit.kernels.internal.run.Run;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a model twice and takes both builds through one sequential run. The second build's LPs,
 * the <i>twins</i>, show what depends on the moment or place at which an LP was made.
 */
final class Rerun {
  private final RunPlan plan;
  private final Code code = new Code();
  private @Nullable Report twinReport;
  private Outcome outcome = new Outcome(true, 0, 0, Map.of()); // until the twins have been set up

  Rerun(RunPlan given) {
    // With a reader for the trace, LPs write their lines, and these are compared too.
    plan =
        new RunPlan(
            given.model(),
            given.channels(),
            1,
            given.seed(),
            given.endTime(),
            given.warmUpTime(),
            given.maxEvents(),
            Map.of(),
            line -> {},
            given.progress());
  }

  /** Returns the first build's report, or throws a {@link ModelException} for the first fault. */
  Report run() {
    Report report = new Frame(this::withTwins).run(plan);
    if (report.stopReason() != StopReason.INTERRUPTED) {
      requireSame(report, Objects.requireNonNull(twinReport), "a second build");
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
                where, firstDifference(expected, actual).orElse(difference), code.explanation()));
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

  private Outcome withTwins(Run run) {
    Constants constants = new Constants();
    for (LpCore lp : run.lps()) {
      Snapshot.ofState(lp, constants).objects().forEach(object -> code.include(object.getClass()));
    }
    Watch statics = new Watch(() -> Snapshot.ofStatics(code.statics()));
    code.letClockMove(code);
    twinReport =
        new Frame(twins -> outcome = new Lockstep(run, twins, code, statics).run()).run(plan);
    code.suspects().forEach(suspect -> run.warn("no harm was seen in this run, but " + suspect));
    return outcome;
  }
}
