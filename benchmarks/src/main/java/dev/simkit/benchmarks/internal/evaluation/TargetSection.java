package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.suite.SpeedTarget;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.Interval;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.timing.SpeedTable;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Each speed target's measured ratio beside its goal, and the timings behind them. */
record TargetSection(SuiteData data) {
  private static final String MET = "met";
  private static final String MISSED = "MISSED";
  private static final String NOT_RUN = "not run";

  void write(Document out) {
    out.heading("Speed targets");
    out.paragraph(tally());
    out.table(
        "How many times as fast the subject is as the baseline. A name such as `warp/2` gives the threads, and `cel` alone has the splay tree.",
        table());
    List<WorkloadResults> warm = data.workloads(SuitePart.TARGETS);
    out.table(
        "The timings in warm JVMs. " + SuiteTables.lengths(warm),
        SuiteTables.speeds(warm, SpeedTable.seconds()));
    out.table(
        "The timings of whole processes, from start to exit, with no warm-up.",
        SuiteTables.speeds(data.workloads(SuitePart.PROCESS_TARGETS), SpeedTable.seconds()));
  }

  Table table() {
    return new Table(
        List.of("Workload", "Subject", "Baseline", "Verdict", "Ratio", "Target"),
        4,
        SpeedTarget.all().stream().map(this::row).toList());
  }

  String tally() {
    List<String> verdicts = SpeedTarget.all().stream().map(this::verdict).toList();
    return Text.format(
        "Of %d targets: %d met, %d missed, %d not run.",
        verdicts.size(),
        Collections.frequency(verdicts, MET),
        Collections.frequency(verdicts, MISSED),
        Collections.frequency(verdicts, NOT_RUN));
  }

  private List<String> row(SpeedTarget target) {
    StringBuilder name = new StringBuilder(target.workload().scenario());
    target.workload().settings().forEach((key, value) -> name.append(" " + key + "=" + value));
    return List.of(
        name + (target.part().timesProcesses() ? ", whole process" : ""),
        target.subject().name(),
        target.baseline().name(),
        verdict(target),
        SpeedTable.cell(ratio(target)),
        Text.format("%.2f", target.goal()));
  }

  private String verdict(SpeedTarget target) {
    return ratio(target)
        .map(ratio -> ratio.median() >= target.goal() ? MET : MISSED)
        .orElse(NOT_RUN);
  }

  private Optional<Interval> ratio(SpeedTarget target) {
    return result(target, target.subject())
        .flatMap(subject -> result(target, target.baseline()).flatMap(subject::speedupOver));
  }

  private Optional<ConfigurationResults> result(SpeedTarget target, KernelSetup setup) {
    return data.workloads(target.part()).stream()
        .filter(workload -> workload.first().scenario().equals(target.workload().scenario()))
        .findFirst()
        .flatMap(workload -> workload.result(setup.kernel(), setup.threads()));
  }
}
