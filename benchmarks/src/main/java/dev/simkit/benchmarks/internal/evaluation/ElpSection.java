package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.benchmarks.internal.suite.SuitePlan;
import dev.simkit.experiments.internal.plot.Panels;
import dev.simkit.experiments.internal.plot.Plot;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.List;
import java.util.function.Predicate;

/** ELP against the work in an event. */
record ElpSection(SuiteData data) {
  private static final String WORK = "Operations added to an event (values evenly spaced)";

  void write(Document out) {
    if (data.runsOf(SuitePart.ELP).isEmpty()) {
      return;
    }
    out.heading("ELP against event load");
    out.paragraph(
        (hasPapersGrids()
                ? "The `grid-wang` scenarios are those of Wang et al. (2012), and the others have Ho's (2009) flows along rows and columns. Integer operations are added at both ends of each hop."
                : "UDP flows cross a grid of 10 by 10 nodes along its rows, which is neither Wang et al.'s (2012) network nor Ho's (2009). Integer operations are added to each packet's arrival.")
            + " \"Published\" is their"
            + " algorithm, which takes one event for each lock; \"master\" is the earlier design, in"
            + " which one thread only finds events. ELP's defaults claim events in batches and run"
            + " light ones on one thread. Its queue is the calendar queue, so only speed above that"
            + " curve comes from threads.");
    // The deeper search would lie on top of the published one, so only the tables have it.
    List<Plot> plots = plotsOf(run -> !run.options().containsKey("search-depth"));
    out.figure(
        "elp-speedup",
        Plot.Kind.SPEEDUP,
        plots,
        "Speedup of ELP, drawn as in figure 3 of Wang et al.");
    for (List<WorkloadResults> workloads : new SuitePlots(data).byScenario(SuitePart.ELP)) {
      out.table(
          "Speed on "
              + workloads.get(0).first().scenario()
              + ", by operations added. "
              + SuiteTables.lengths(workloads),
          SuiteTables.speeds(workloads));
    }
    out.figure(
        "elp-safe-events",
        Plot.Kind.SAFE_EVENTS,
        plots,
        "Safe events, drawn as in their figure 4; the probability is 1 where there was no search.");
    KernelChoice published = KernelChoice.parse(SuitePlan.PUBLISHED_ELP);
    out.figure(
        "elp-prediction",
        Plot.Kind.PREDICTED_SPEEDUP,
        plotsOf(run -> run.threads() == 1 || run.choice().equals(published)),
        "Equation 3 of Wang et al. beside the measurements, drawn as in their figure 5.");
  }

  private boolean hasPapersGrids() {
    return data.runsOf(SuitePart.ELP).stream()
        .anyMatch(run -> run.scenario().equals(SuitePlan.WANG_GRID));
  }

  /** The papers' other grids run at one load each, which makes no curve. */
  private List<Plot> plotsOf(Predicate<TimedRun> runs) {
    boolean all = !hasPapersGrids();
    SuiteData curves =
        data.only(runs.and(run -> all || run.scenario().equals(SuitePlan.WANG_GRID)));
    return Panels.of("ELP", new SuitePlots(curves).overValues(SuitePart.ELP, WORK));
  }
}
