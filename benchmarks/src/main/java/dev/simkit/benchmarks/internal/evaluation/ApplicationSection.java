package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.List;

/** The workloads with little or no lookahead. */
record ApplicationSection(SuiteData data) {
  void write(Document out) {
    List<WorkloadResults> workloads = data.workloads(SuitePart.APPLICATIONS);
    if (workloads.isEmpty()) {
      return;
    }
    out.heading("Little or no lookahead");
    out.paragraph(
        "`phold-moving`, `pcs` and `epidemic` have no lookahead, and `circuit` has a gate's delay."
            + " Here each kernel has its defaults, so one that gains nothing from its threads uses"
            + " fewer: the column \"In use\" has their mean number.");
    out.table(
        "Speed on these workloads. " + SuiteTables.lengths(workloads),
        SuiteTables.speeds(workloads));
  }
}
