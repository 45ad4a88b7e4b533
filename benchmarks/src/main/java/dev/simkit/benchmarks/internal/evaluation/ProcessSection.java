package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.compare.Spread;
import dev.simkit.benchmarks.internal.plot.Panels;
import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.run.KernelChoice;
import dev.simkit.benchmarks.internal.run.Table;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.Yardstick;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Federations, and other simulators. */
record ProcessSection(SuiteData data) {
  void write(Document out) {
    federation(out, data.study(Part.FEDERATION).heats());
    out.heading("Other simulators");
    phold(out, data.study(Part.PHOLD).heats());
    ns2(out, data.study(Part.PROCESS).heats());
  }

  private void federation(Document out, List<Heat> heats) {
    if (heats.isEmpty()) {
      return;
    }
    out.heading("A federation against delay");
    out.paragraph(
        "`subnets` is the network of Riley et al. (1999): eight subnets of 25 hosts, with TCP"
            + " transfers between them. They used eight machines; these processes share one, and"
            + " stand in the table's column of threads. Each run has "
            + Text.count(heats.get(0).first().committedEvents(), "event")
            + " or so, and starting the processes is not timed.");
    for (Plot plot :
        new Plots(data)
            .overValues(
                Part.FEDERATION, Plot.Kind.SPEEDUP, "Delay between subnets (logarithmic)")) {
      out.figure("federation", plot, "Speedup of a federation.");
    }
    out.table("Million events a second, by delay.", Grid.of(heats, Grid::millions));
  }

  private void phold(Document out, List<Heat> heats) {
    boolean hasSsj = data.runsOf(Part.PHOLD).stream().anyMatch(run -> run.kernel().equals("ssj"));
    out.paragraph(
        hasSsj
            ? "SSJ runs PHOLD on its splay tree, in a model that reuses its event objects. It draws"
                + " its own random numbers, so it has no fingerprint."
            : "SSJ was not run. It is part of a checkout, and is not shipped.");
    Panels.of("PHOLD", new Plots(data).overThreads(Part.PHOLD, Plot.Kind.SPEEDUP))
        .ifPresent(
            plot ->
                out.figure(
                    "phold",
                    plot,
                    "Speedup on PHOLD. With no lookahead, in phold-zero, WaiKit uses one thread however many it is given."));
    out.table(
        "Million committed events a second on PHOLD. " + Grid.lengths(heats),
        Grid.of(heats, Grid::millions));
  }

  private static void ns2(Document out, List<Heat> heats) {
    if (heats.isEmpty()) {
      out.paragraph("ns-2 was not run. It needs a checkout, and `ns` on the path.");
      return;
    }
    out.paragraph(
        "ns-2 and `./simkit run` simulate `grid-udp`, each timed from its start to its exit with no"
            + " warm-up, so SimKit's times include starting the JVM and compiling. The two have"
            + " different events, and are compared by time for the same packets.");
    Heat heat = heats.get(0);
    Optional<Double> theirs =
        heat.result(KernelChoice.parse(Yardstick.NS2), 1)
            .map(r -> r.spread(Run::wallSeconds).median());
    List<List<String>> rows = new ArrayList<>();
    for (Result result : heat.results()) {
      Spread seconds = result.spread(Run::wallSeconds);
      List<String> row = new ArrayList<>(Names.of(result));
      row.add(
          result
              .statistic(Yardstick.PACKETS)
              .map(count -> Text.figure(count.median()))
              .orElse("-"));
      row.add(Grid.withRange(seconds));
      row.add(theirs.map(time -> Text.threeDigits(time / seconds.median())).orElse("-"));
      rows.add(row);
    }
    out.table(
        "Whole processes.",
        new Table(
            List.of("Simulator", "Threads", "Packets delivered", "Seconds", "Speedup over ns-2"),
            1,
            rows));
  }
}
