package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.experiments.internal.plot.Plot;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.Interval;
import dev.simkit.experiments.internal.timing.SpeedTable;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the parts of WarpKit and WaiKit are worth. */
record MechanismSection(SuiteData data) {
  void write(Document out) {
    warpKit(out, data.workloads(SuitePart.MECHANISMS));
    protocols(out, data.workloads(SuitePart.PROTOCOLS));
    List<WorkloadResults> loop = data.workloads(SuitePart.LOOP);
    out.table(
        "Short runs of the kernels as they were published; wnet-3 has a loop of almost no lookahead. `protocol=null` with `cluster=off` is WaiKit in its published"
            + " form, which creeps round that loop too slowly for a longer run. "
            + SuiteTables.lengths(loop),
        SuiteTables.speeds(loop, SpeedTable.seconds()));
    List<WorkloadResults> partition = data.workloads(SuitePart.PARTITION);
    out.table(
        "WaiKit with the automatic partition, and with LPs dealt out in turn. "
            + SuiteTables.lengths(partition),
        SuiteTables.speeds(partition));
  }

  private void warpKit(Document out, List<WorkloadResults> workloads) {
    if (workloads.isEmpty()) {
      return;
    }
    out.heading("What each WarpKit mechanism is worth");
    out.paragraph(
        "One option changes at a time. "
            + (hasHeapRuns(workloads)
                ? "`event-list=heap` keeps all future events in a heap; `wait-queue=off` lets far events run at once;"
                : "In these runs no far event was held back, and `wait-queue=off` was what `event-list=heap` is: it kept all future events in a heap;")
            + " `flow-control=off` lifts the limit on uncommitted events; `window=off` lifts the"
            + " limit on running ahead of GVT; `skip-safe=off` saves state even for events that"
            + " cannot be undone; `state-saving=incremental` logs only the plain fields and array items that an event has changed, and `copy` all of them"
            + " for each event. Flow control and the window both limit optimism, so either may stand in for"
            + " the other. "
            + SuiteTables.lengths(workloads));
    out.table(
        "\"Worth\" is the speed with every mechanism over the speed without the mechanism.",
        SuiteTables.speeds(workloads, SpeedTable.ratio("Worth", MechanismSection::worth)));
  }

  private static boolean hasHeapRuns(List<WorkloadResults> workloads) {
    return workloads.stream()
        .flatMap(workload -> workload.results().stream())
        .anyMatch(
            result ->
                result.first().kernel().equals("warp")
                    && result.first().options().containsKey("event-list"));
  }

  private static Optional<Interval> worth(WorkloadResults workload, ConfigurationResults without) {
    TimedRun run = without.first();
    return workload
        .result(
            new KernelChoice(
                run.kernel(), run.options().size() > 1 ? Map.of("skip-safe", "off") : Map.of()),
            run.threads())
        .filter(any -> run.parallel() && !run.options().isEmpty())
        .flatMap(all -> all.speedupOver(without));
  }

  private void protocols(Document out, List<WorkloadResults> workloads) {
    if (workloads.isEmpty()) {
      return;
    }
    out.heading("Conservative protocols against lookahead");
    out.paragraph(
        "WaiKit runs `phold-small` with each of the three protocols that Chen (2005) compared."
            + " The model has about 16 events in a microsecond, so the least lookahead spans a"
            + " sixth of an event and the greatest 1,600. Chen's protocols ran between machines;"
            + " these share memory. "
            + SuiteTables.lengths(workloads));
    out.figure(
        "protocols",
        Plot.Kind.SPEEDUP,
        new SuitePlots(data).overValues(SuitePart.PROTOCOLS, "Lookahead (logarithmic)"),
        "Speedup of the conservative protocols.");
    out.table("Speed by lookahead.", SuiteTables.speeds(workloads));
  }
}
