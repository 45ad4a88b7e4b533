package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.plot.Panels;
import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.run.KernelChoice;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.Programme;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.util.List;

/** ELP against the work in an event. */
record ElpSection(SuiteData data) {
  private static final String WORK = "Operations added to an event (values evenly spaced)";

  void write(Document out) {
    if (data.runsOf(Part.ELP).isEmpty()) {
      return;
    }
    out.heading("ELP against event load");
    out.paragraph(
        "As in Wang et al. (2012) and Ho (2009), UDP flows cross a grid of 10 by 10 nodes, and"
            + " integer operations are added to each packet's arrival. \"Published\" is their"
            + " algorithm, which takes one event for each lock; \"master\" is the earlier design, in"
            + " which one thread only finds events. ELP's defaults claim events in batches and run"
            + " light ones on one thread. Its queue is the calendar queue, so only speed above that"
            + " curve comes from threads.");
    // The deeper search would lie on top of the published one, so only the tables have it.
    Plots plots = new Plots(data.only(run -> !run.options().containsKey("search-depth")));
    figure(
        out, "elp-speedup", plots, Plot.Kind.SPEEDUP, "Speedup of ELP (figure 3 of Wang et al.).");
    for (List<Heat> heats : new Plots(data).byScenario(Part.ELP)) {
      out.table(
          "Speedup over the splay tree on "
              + heats.get(0).first().scenario()
              + ", by operations added. "
              + Grid.lengths(heats),
          Grid.medians(heats, Heat::speedup));
    }
    figure(
        out,
        "elp-safe-events",
        plots,
        Plot.Kind.SAFE_EVENTS,
        Plot.Kind.SAFE_EVENTS.caption() + " It is 1 where there was no search (their figure 4).");
    KernelChoice published = KernelChoice.parse(Programme.PUBLISHED_ELP);
    figure(
        out,
        "elp-prediction",
        new Plots(data.only(run -> !run.parallel() || run.choice().equals(published))),
        Plot.Kind.PREDICTED_SPEEDUP,
        "Equation 3 of Wang et al. beside the measurements (their figure 5). "
            + Plot.Kind.PREDICTED_SPEEDUP.caption());
  }

  private static void figure(
      Document out, String name, Plots plots, Plot.Kind kind, String caption) {
    Panels.of("ELP", plots.overValues(Part.ELP, kind, WORK))
        .ifPresent(plot -> out.figure(name, plot, caption));
  }
}
