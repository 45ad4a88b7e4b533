package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.plot.OneKernelPlots;
import dev.simkit.benchmarks.internal.plot.Panels;
import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.run.Table;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.Profile;
import dev.simkit.benchmarks.internal.suite.Programme;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kernels on the ATM scenarios: the paper's figures 5 to 15. */
final class SpeedSection {
  private final SuiteData data;
  private final List<Heat> heats;

  SpeedSection(SuiteData data) {
    this.data = data;
    heats = data.study(Part.ATM).heats();
  }

  void write(Document out) {
    if (!heats.isEmpty()) {
      relativeSpeedup(out);
      eventRates(out);
    }
    if (!data.runsOf(Part.STABILITY).isEmpty()) {
      stability(out);
    }
  }

  private void relativeSpeedup(Document out) {
    out.heading("Relative speedup");
    out.paragraph(
        "Relative speedup is a kernel's speed over its own on one thread, as in the paper's figures"
            + " 7 and 8. On one thread WarpKit saves no state, as nothing can be undone; with"
            + " `skip-safe=off` it saves state for every event, and is pure Time Warp as in the"
            + " paper. ELP runs events as light as these on one thread by design.");
    for (String kernel : List.of("warp", "wai", "tas", "elp")) {
      SuiteData own = data.only(run -> run.kernel().equals(kernel));
      String title = own.runsOf(Part.ATM).stream().findFirst().map(Run::title).orElse(kernel);
      Panels.of(title, new Plots(own).overThreads(Part.ATM, Plot.Kind.RELATIVE_SPEEDUP))
          .ifPresent(
              plot ->
                  out.figure(
                      "relative-speedup-" + kernel, plot, "Relative speedup of " + title + "."));
    }
    out.table(
        "Relative speedup, measured.",
        Grid.medians(
            heats, (heat, r) -> heat.relativeSpeedup(r).filter(any -> r.first().threads() > 1)));
    out.table(
        "Relative speedup, projected and not measured: each worker runs its part of the automatic"
            + " partition in event order, all events take equal time, and passing one between workers is free.",
        projections());
  }

  private Table projections() {
    List<Profile> profiles = data.profiles();
    List<List<String>> rows = new ArrayList<>();
    for (int workers :
        profiles.stream()
            .flatMap(p -> p.projectedSpeedups().keySet().stream())
            .distinct()
            .sorted()
            .toList()) {
      Stream<String> bounds =
          profiles.stream()
              .map(
                  p ->
                      Optional.ofNullable(p.projectedSpeedups().get(workers))
                          .map(Text::threeDigits)
                          .orElse("-"));
      rows.add(Stream.concat(Stream.of(Integer.toString(workers)), bounds).toList());
    }
    return new Table(
        Stream.concat(Stream.of("Workers (projected)"), profiles.stream().map(Profile::scenario))
            .toList(),
        0,
        rows);
  }

  private void eventRates(Document out) {
    out.heading("Events a second");
    out.paragraph(
        "These are the counterparts of the paper's figures 9 to 15. The two horizontal lines are"
            + " CelKit with its splay tree, which is the paper's baseline, and with a calendar"
            + " queue: speed up to that line can be had with no parallelism.");
    out.table("Million committed events a second.", Grid.medians(heats, Grid::millions));
    for (Plot plot : new Plots(data).overThreads(Part.ATM, Plot.Kind.EVENT_RATE)) {
      int index = Programme.ATM.indexOf(plot.subject());
      if (index >= 0) {
        out.figure(
            "event-rate-" + Programme.ATM.get(index),
            plot,
            "Event rate on " + plot.subject() + " (the paper's figure " + (9 + index) + ").");
      }
    }
  }

  private void stability(Document out) {
    out.heading("Stability over seeds and run lengths");
    out.paragraph(
        "As in the paper's figures 5 and 6, WarpKit runs NTN-0 and NTN-1 with several seeds and"
            + " lengths. The paper's runs were of 5 to 100 s of simulated time; these are far"
            + " shorter, and ask whether the shortened runs above are long enough. An error bar"
            + " spans identical runs, so it shows the machine's own noise.");
    List<List<Result>> scenarios =
        new Plots(data)
            .byScenario(Part.STABILITY).stream()
                .map(
                    ofScenario ->
                        ofScenario.stream().flatMap(heat -> heat.results().stream()).toList())
                .toList();
    Panels.of("WarpKit", scenarios.stream().map(OneKernelPlots::eventTime).toList())
        .ifPresent(
            plot ->
                out.figure(
                    "stability-time",
                    plot,
                    "Stability of WarpKit's speed. " + plot.kind().caption()));
    Panels.of("WarpKit", scenarios.stream().map(OneKernelPlots::committedShare).toList())
        .ifPresent(
            plot ->
                out.figure(
                    "stability-committed",
                    plot,
                    "Stability of its rollbacks. " + plot.kind().caption()));
  }
}
