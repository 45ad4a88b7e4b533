package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Panels;
import dev.simkit.experiments.internal.plot.Plot;
import dev.simkit.experiments.internal.timing.SpeedTable;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.List;

/** Federations, and other simulators. */
record ProcessSection(SuiteData data) {
  void write(Document out) {
    federation(out, data.workloads(SuitePart.FEDERATION));
    out.heading("Other simulators");
    phold(out, data.workloads(SuitePart.PHOLD));
    ns2(out, data.workloads(SuitePart.PROCESS));
  }

  private void federation(Document out, List<WorkloadResults> workloads) {
    if (workloads.isEmpty()) {
      return;
    }
    out.heading("A federation against delay");
    out.paragraph(
        "`subnets` is the network of Riley et al. (1999): eight subnets of 25 hosts, with TCP"
            + " transfers between them. They used eight machines; these processes share one, and"
            + " stand in the table's column of threads. Each run has "
            + Text.count(workloads.get(0).first().committedEvents(), "event")
            + " or so, and starting the processes is not timed.");
    out.figure(
        "federation",
        Plot.Kind.SPEEDUP,
        new SuitePlots(data)
            .overValues(SuitePart.FEDERATION, "Delay between subnets (logarithmic)"),
        "Speedup of a federation.");
    out.table("Speed by delay.", SuiteTables.speeds(workloads));
  }

  private void phold(Document out, List<WorkloadResults> workloads) {
    boolean hasSsj =
        data.runsOf(SuitePart.PHOLD).stream().anyMatch(run -> run.kernel().equals("ssj"));
    out.paragraph(
        hasSsj
            ? "SSJ runs PHOLD on its splay tree, in a model that reuses its event objects. It draws"
                + " its own random numbers, so it has no fingerprint."
            : "SSJ was not run. It is part of a checkout, and is not shipped.");
    out.figure(
        "phold",
        Plot.Kind.SPEEDUP,
        Panels.of("PHOLD", new SuitePlots(data).overThreads(SuitePart.PHOLD)),
        "Speedup on PHOLD. With no lookahead, in phold-zero, WaiKit uses one thread however many it is given.");
    out.table("Speed on PHOLD. " + SuiteTables.lengths(workloads), SuiteTables.speeds(workloads));
  }

  private static void ns2(Document out, List<WorkloadResults> workloads) {
    if (workloads.isEmpty()) {
      out.paragraph("ns-2 was not run. It needs a checkout, and `ns` on the path.");
      return;
    }
    out.paragraph(
        "ns-2 and `./simkit run` simulate `grid-udp`, each timed from its start to its exit with no"
            + " warm-up, so SimKit's times include starting the JVM and compiling. The two have"
            + " different events, and are compared by time for the same packets.");
    KernelChoice ns2 = KernelChoice.parse(ProcessTimer.NS2);
    out.table(
        "Whole processes.",
        SuiteTables.speeds(
            workloads,
            SpeedTable.ratio(
                "vs ns-2",
                (workload, result) -> workload.result(ns2, 1).flatMap(result::speedupOver)),
            SpeedTable.seconds(),
            new SpeedTable.Column(
                "Packets delivered",
                (any, result) ->
                    result
                        .statistic(ProcessTimer.PACKETS)
                        .map(count -> Text.figure(count.median()))
                        .orElse("-"))));
  }
}
