package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.timing.SpeedTable;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.List;
import java.util.stream.Collectors;

/** The suite's tables of speeds, and the names of kernels in them and in legends. */
final class SuiteTables {
  private SuiteTables() {}

  /** Returns the table of speeds that a comparison has, with brief names. */
  static Table speeds(List<WorkloadResults> workloads, SpeedTable.Column... more) {
    Table table = SpeedTable.of(workloads, more);
    return new Table(
        table.headings(),
        table.textColumns(),
        table.rows().stream().map(row -> row.stream().map(SuiteTables::brief).toList()).toList());
  }

  /** Drops the keys of options whose values speak for themselves, and names CelKit's splay tree. */
  static String brief(String label) {
    return label
        .replace("partition=block, ", "")
        .replaceAll("(event-list|protocol|algorithm|architecture|partition)=", "")
        .replaceAll("^CelKit$", "CelKit (splay)");
  }

  static String lengths(List<WorkloadResults> workloads) {
    return workloads.stream()
        .map(
            workload ->
                (workload.first().from().isEmpty() ? "" : workload.first().from() + " to ")
                    + workload.first().end()
                    + " for "
                    + workload.title().replaceFirst(".*, ", ""))
        .distinct()
        .collect(Collectors.joining(", ", "The simulated time is ", "."));
  }
}
