package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.benchmarks.internal.suite.SuitePlan;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.SpeedupBars;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.List;
import java.util.stream.Stream;

/**
 * What each kernel gains from all the cores, on each workload: the figure that the results lead
 * with.
 */
final class Headline {
  private static final List<KernelChoice> KERNELS =
      Stream.of("warp", SuitePlan.PURE_WARP, "wai", "tas", "elp").map(KernelChoice::parse).toList();

  private final List<WorkloadResults> workloads;
  private final int threads;

  Headline(SuiteData data) {
    List<Integer> counts = KernelSelection.threadsFor(data.origin().machine().cores());
    threads = counts.get(counts.size() - 1);
    workloads =
        Stream.of(SuitePart.PHOLD, SuitePart.APPLICATIONS, SuitePart.ATM)
            .flatMap(part -> data.workloads(part).stream())
            .filter(
                workload ->
                    picked(workload).stream()
                        .anyMatch(result -> workload.overFastestOnOneThread(result).isPresent()))
            .toList();
  }

  void write(Document out) {
    if (workloads.isEmpty()) {
      return;
    }
    String title = "Speed on " + Text.count(threads, "thread") + " over the fastest on one";
    out.figure(
        "headline",
        () -> SpeedupBars.of(title, workloads, this::picked),
        title + ". With skip-safe=off, WarpKit saves state even for events that cannot be undone.");
    out.table("The same, with the fastest configuration on one thread.", table());
  }

  /** Returns a row for each workload, and a column for each kernel. */
  Table table() {
    List<String> headings =
        List.of(
            "Workload",
            "Fastest on 1 thread",
            "Its M events/s",
            "WarpKit",
            "WarpKit (skip-safe=off)",
            "WaiKit",
            "TasKit",
            "ELP");
    return new Table(headings, 2, workloads.stream().map(this::row).toList());
  }

  private List<String> row(WorkloadResults workload) {
    ConfigurationResults fastest = workload.fastestOnOneThread().orElseThrow();
    Stream<String> speedups =
        KERNELS.stream()
            .map(
                kernel ->
                    workload.result(kernel, threads).flatMap(workload::overFastestOnOneThread))
            .map(found -> found.map(speedup -> Text.format("%.2f", speedup.median())).orElse("-"));
    return Stream.concat(
            Stream.of(
                workload.title(),
                SuiteTables.brief(fastest.label()),
                Text.threeDigits(fastest.rate().median() / 1e6)),
            speedups)
        .toList();
  }

  private List<ConfigurationResults> picked(WorkloadResults workload) {
    return KERNELS.stream().flatMap(kernel -> workload.result(kernel, threads).stream()).toList();
  }
}
