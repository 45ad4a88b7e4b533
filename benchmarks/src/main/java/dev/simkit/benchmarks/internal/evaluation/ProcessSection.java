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
    cluster(out, data.workloads(SuitePart.CLUSTER));
    streams(out, data.workloads(SuitePart.STREAMS));
    out.heading("Other simulators");
    phold(out, data.workloads(SuitePart.PHOLD));
    ns(out, data.workloads(SuitePart.PROCESS));
  }

  private void federation(Document out, List<WorkloadResults> workloads) {
    if (workloads.isEmpty()) {
      return;
    }
    out.heading("A federation against delay");
    out.paragraph(
        "`subnets` is the network of Riley et al. (1999): eight subnets of 25 hosts, with TCP"
            + " transfers between them. They used eight machines; these processes share one. Each run has "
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

  private static void cluster(Document out, List<WorkloadResults> workloads) {
    out.table(
        "A federation on the largest ATM scenario. " + SuiteTables.lengths(workloads),
        SuiteTables.speeds(workloads));
  }

  private void streams(Document out, List<WorkloadResults> workloads) {
    if (workloads.isEmpty()) {
      return;
    }
    out.heading("A federation's protocols against lookahead");
    out.paragraph(
        "This is the experiment in section 4.1.2 of Chen (2005). Two UDP streams of 10 Mb/s cross the one link between two processes,"
            + " whose delay is the lookahead. `streams-dense` sends 128 bytes every 0.1 ms, and `streams-sparse` 1,024 bytes every 0.8 ms.");
    out.figure(
        "federation-protocols",
        Plot.Kind.SPEEDUP,
        Panels.of(
            "Federation",
            new SuitePlots(data).overValues(SuitePart.STREAMS, "Delay of the link (logarithmic)")),
        "Speedup of a federation's protocols.");
    out.table("Speed by delay. " + SuiteTables.lengths(workloads), SuiteTables.speeds(workloads));
  }

  private void phold(Document out, List<WorkloadResults> workloads) {
    boolean hasSsj =
        data.runsOf(SuitePart.PHOLD).stream().anyMatch(run -> run.kernel().equals("ssj"));
    out.paragraph(
        hasSsj
            ? "SSJ runs PHOLD on its splay tree, in a model that reuses its event objects. It draws"
                + " its own random numbers, so it has no fingerprint."
            : "SSJ was not run. It is part of a checkout, and is not shipped.");
    out.table(
        "Speed on PHOLD. With no lookahead, in phold-zero, WaiKit and TasKit use one thread however many they are given. "
            + SuiteTables.lengths(workloads),
        SuiteTables.speeds(workloads));
  }

  private static void ns(Document out, List<WorkloadResults> workloads) {
    if (workloads.isEmpty()) {
      out.paragraph(
          "ns-2 and ns-3 were not run. They need a checkout, and Debian's `ns2`, or `libns3-dev` and `g++`.");
      return;
    }
    out.paragraph(
        "The ns simulators and `./simkit run` simulate `grid-udp`, each timed from its start to its exit with no"
            + " warm-up, so SimKit's times include starting the JVM and compiling. They have different events, and are compared by time for the same packets. ns-3 models more, such as the bytes of each header.");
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
