package dev.simkit.experiments.internal.timing;

import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** The table of speeds that {@code compare} and the suite both show. */
public final class SpeedTable {
  /** The headings of the two speedups that every table has. */
  public static final List<String> SPEEDUPS = List.of("vs splay tree", "vs fastest 1 thread");

  private SpeedTable() {}

  /** A further column. */
  public record Column(
      String heading, BiFunction<WorkloadResults, ConfigurationResults, String> cell) {}

  /** Returns a row for each configuration, with its workload if there are several. */
  public static Table of(List<WorkloadResults> workloads, Column... more) {
    RateUnit unit =
        RateUnit.of(workloads.stream().flatMap(workload -> workload.results().stream()).toList());
    List<Column> columns = new ArrayList<>();
    if (workloads.size() > 1) {
      columns.add(new Column("Workload", (workload, result) -> workload.title()));
    }
    columns.add(new Column("Kernel", (workload, result) -> result.label()));
    int textColumns = columns.size();
    columns.add(new Column(threadsHeading(workloads), (workload, result) -> result.threads()));
    if (workloads.stream().anyMatch(workload -> workload.first().committedEvents() > 0)) {
      columns.add(
          new Column(
              unit.symbol() + "events/s",
              (workload, result) -> Text.threeDigits(result.rate().median() / unit.factor())));
    }
    columns.add(ratio(SPEEDUPS.get(0), WorkloadResults::overSplayTree));
    columns.add(ratio(SPEEDUPS.get(1), WorkloadResults::overFastestOnOneThread));
    columns.addAll(List.of(more));
    columns.addAll(whatRan(workloads));
    List<List<String>> rows = new ArrayList<>();
    for (WorkloadResults workload : workloads) {
      for (ConfigurationResults result : workload.results()) {
        rows.add(columns.stream().map(column -> column.cell.apply(workload, result)).toList());
      }
    }
    return new Table(columns.stream().map(Column::heading).toList(), textColumns, rows);
  }

  /**
   * Returns the columns that say what the kernels really did, of those that apply to any of them.
   */
  public static List<Column> whatRan(List<WorkloadResults> workloads) {
    List<Column> columns = new ArrayList<>();
    if (anyHas(workloads, "meanActiveWorkers")) {
      columns.add(figure("In use", "meanActiveWorkers", "%.1f"));
    }
    if (anyHas(workloads, "rollbacks")) {
      columns.add(percent("Optimistic", TimedRun::optimisticShare));
      columns.add(percent("Undone", TimedRun::undoneShare));
    }
    if (anyHas(workloads, "tasks")) {
      columns.add(figure("Tasks", "tasks", "%.0f"));
    }
    return columns;
  }

  /** Returns the name of what the parallel configurations count: threads, processes or both. */
  public static String threadsHeading(List<WorkloadResults> workloads) {
    List<TimedRun> parallel =
        workloads.stream()
            .flatMap(workload -> workload.results().stream())
            .map(ConfigurationResults::first)
            .filter(TimedRun::parallel)
            .toList();
    if (parallel.stream().noneMatch(TimedRun::countsProcesses)) {
      return "Threads";
    }
    return parallel.stream().allMatch(TimedRun::countsProcesses)
        ? "Processes"
        : "Threads or processes";
  }

  private static Column figure(String heading, String statistic, String format) {
    return new Column(
        heading,
        (workload, result) ->
            result
                .statistic(statistic)
                .map(values -> Text.format(format, values.median()))
                .orElse("-"));
  }

  private static boolean anyHas(List<WorkloadResults> workloads, String statistic) {
    return workloads.stream()
        .flatMap(workload -> workload.results().stream())
        .anyMatch(result -> result.statistic(statistic).isPresent());
  }

  /** Returns a column for the kernels that roll back. */
  private static Column percent(String heading, ToDoubleFunction<TimedRun> share) {
    return new Column(
        heading,
        (workload, result) ->
            result.statistic("rollbacks").isPresent()
                    && result.repeats().stream().mapToDouble(share).allMatch(Double::isFinite)
                ? Text.format("%.1f%%", 100 * result.range(share).median())
                : "-");
  }

  public static Column relativeSpeedup() {
    return ratio("vs own 1 thread", WorkloadResults::relativeSpeedup);
  }

  public static Column seconds() {
    return new Column(
        "Seconds",
        (workload, result) -> Text.threeDigits(result.range(TimedRun::wallSeconds).median()));
  }

  public static Column ratio(
      String heading, BiFunction<WorkloadResults, ConfigurationResults, Optional<Interval>> ratio) {
    return new Column(heading, (workload, result) -> cell(ratio.apply(workload, result)));
  }

  /** Returns a ratio with its interval, or a dash. */
  public static String cell(Optional<Interval> ratio) {
    return ratio.map(Interval::describe).orElse("-");
  }
}
