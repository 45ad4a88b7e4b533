package dev.simkit.lab.targets;

import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.benchmarks.internal.suite.Testbed;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.Interval;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.timing.SpeedTable;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Each target's measured ratio beside its goal, and the timings behind them. */
final class TargetResults {
  private static final String MET = "met";
  private static final String MISSED = "MISSED";
  private static final String NOT_RUN = "not run";

  /** Two simulators may differ by a packet or so in each flow at the end time. */
  private static final double DELIVERY_TOLERANCE = 0.01;

  private final List<Target> targets;
  private final Testbed testbed;
  private final List<TimedRun> runs;
  private final List<WorkloadResults> workloads;
  private final List<String> problems;

  TargetResults(List<Target> targets, Testbed testbed, List<TimedRun> runs, List<String> failures) {
    this.targets = targets;
    this.testbed = testbed;
    this.runs = runs;
    workloads = WorkloadResults.of(runs, "");
    problems = new ArrayList<>(failures);
    for (WorkloadResults workload : workloads) {
      if (!workload.agrees()) {
        problems.add("DIFFERENT ANSWERS: kernels disagreed on " + workload.title());
      }
      List<Interval> packets =
          workload.results().stream()
              .flatMap(result -> result.statistic(ProcessTimer.PACKETS).stream())
              .toList();
      if (packets.stream()
          .anyMatch(
              one ->
                  packets.stream()
                      .anyMatch(other -> one.low() < (1 - DELIVERY_TOLERANCE) * other.high()))) {
        problems.add("DIFFERENT WORK: the simulators' deliveries differ on " + workload.title());
      }
    }
  }

  List<TimedRun> runs() {
    return runs;
  }

  /** Returns every reason not to trust the figures. */
  List<String> problems() {
    return problems;
  }

  /**
   * Returns a row for each target, which ends with the speedups of its first side and what that
   * really ran.
   */
  Table ratios() {
    List<String> headings =
        new ArrayList<>(List.of("Row", "Fastest", "Verdict", "Ratio", "95% interval", "Target"));
    headings.addAll(SpeedTable.SPEEDUPS);
    SpeedTable.whatRan(workloads).forEach(column -> headings.add(column.heading()));
    return new Table(headings, 3, targets.stream().map(this::row).toList());
  }

  Table timings() {
    return SpeedTable.of(
        workloads,
        SpeedTable.seconds(),
        new SpeedTable.Column(
            "Simulated",
            (workload, result) ->
                result.first().end().isEmpty()
                    ? "all"
                    : result.first().from().isEmpty()
                        ? result.first().end()
                        : result.first().from() + " to " + result.first().end()),
        new SpeedTable.Column(
            "Runs", (workload, result) -> Integer.toString(result.repeats().size())));
  }

  String summary() {
    List<String> verdicts = targets.stream().map(target -> row(target).get(2)).toList();
    return Text.format(
        "Of %s: %d met, %d missed, %d not run.",
        Text.count(verdicts.size(), "target"),
        Collections.frequency(verdicts, MET),
        Collections.frequency(verdicts, MISSED),
        verdicts.stream().filter(verdict -> verdict.startsWith(NOT_RUN)).count());
  }

  private List<String> row(Target target) {
    String goal = Text.format("%.2f", target.goal());
    for (WorkloadResults workload : workloads) {
      Optional<ConfigurationResults> subject = fastest(workload, target.subject());
      Optional<ConfigurationResults> baseline = fastest(workload, target.baseline());
      Optional<Interval> ratio = subject.flatMap(first -> baseline.flatMap(first::speedupOver));
      if (workload.title().equals(target.workload().name()) && ratio.isPresent()) {
        String verdict = ratio.get().median() >= target.goal() ? MET : MISSED;
        List<String> row =
            new ArrayList<>(
                List.of(
                    target.name(),
                    (chosen(target.subject(), subject.orElseThrow())
                            + " "
                            + chosen(target.baseline(), baseline.orElseThrow()))
                        .strip(),
                    verdict,
                    roundedDown(ratio.get().median()),
                    ratio.get().low() == ratio.get().high()
                        ? "-"
                        : Text.format("%.2f-%.2f", ratio.get().low(), ratio.get().high()),
                    goal,
                    SpeedTable.cell(subject.flatMap(workload::overSplayTree)),
                    SpeedTable.cell(subject.flatMap(workload::overFastestOnOneThread))));
        SpeedTable.whatRan(workloads)
            .forEach(column -> row.add(column.cell().apply(workload, subject.orElseThrow())));
        return row;
      }
    }
    String why = target.absent(testbed).orElse("timing");
    List<String> row =
        new ArrayList<>(
            List.of(target.name(), "", NOT_RUN + ": no " + why, "-", "-", goal, "-", "-"));
    row.addAll(Collections.nCopies(SpeedTable.whatRan(workloads).size(), "-"));
    return row;
  }

  private static Optional<ConfigurationResults> fastest(WorkloadResults workload, Side side) {
    return ConfigurationResults.fastest(
        side.setups().stream()
            .flatMap(setup -> workload.result(setup.kernel(), setup.threads()).stream()));
  }

  /** Down, so that a miss never reads as the target itself. */
  private static String roundedDown(double ratio) {
    return Text.format("%.2f", Math.floor(100 * ratio) / 100);
  }

  private static String chosen(Side side, ConfigurationResults best) {
    return side.setups().size() > 1
        ? new KernelSetup(best.first().choice(), best.first().threads()).name()
        : "";
  }
}
