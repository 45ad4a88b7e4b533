package dev.simkit.experiments.internal.analysis;

import dev.simkit.api.Tick;
import dev.simkit.api.internal.EventKey;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.kernels.internal.analysis.Advice;
import dev.simkit.kernels.internal.analysis.Analysis;
import dev.simkit.kernels.internal.analysis.Loops;
import dev.simkit.kernels.internal.partition.Quality;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** An analysis as people read it. */
public final class AnalysisSummary {
  private final Analysis analysis;
  private final Tick tick;
  private final List<String> lines = new ArrayList<>();

  private AnalysisSummary(Analysis analysis, Tick tick) {
    this.analysis = analysis;
    this.tick = tick;
  }

  public static List<String> lines(
      Experiment experiment, Analysis analysis, Optional<MeasuredSpeedup> measured) {
    AnalysisSummary summary = new AnalysisSummary(analysis, experiment.model().tick());
    summary.addHeadline(experiment);
    summary.add("Hottest LPs", summary.hottest());
    summary.add("Shortest lookahead loops", summary.loops());
    summary.add("Partition (" + analysis.partition().method() + ")", summary.partition());
    summary.add("Projected upper bound on speedup (not a measurement)", summary.projections());
    measured.ifPresent(speedup -> summary.add("Measured", summary.measurement(speedup)));
    summary.add("Advice", Advice.on(analysis, summary.tick).stream().map(s -> "- " + s).toList());
    return summary.lines;
  }

  private void addHeadline(Experiment experiment) {
    lines.add(
        Text.format(
            "%s: %s, %s%s",
            experiment.scenario().name(),
            Text.count(experiment.model().size(), "LP"),
            Text.count(analysis.events(), "event"),
            analysis.complete() ? experiment.end().map(" in "::concat).orElse("") : " so far"));
    lines.add(
        Text.format(
            "Potential parallelism %,.1f, with %s on the critical path",
            analysis.potentialParallelism(), Text.count(analysis.criticalPathEvents(), "event")));
  }

  private void add(String heading, List<String> body) {
    lines.add("");
    lines.add(heading);
    (body.isEmpty() ? List.of("none") : body).forEach(line -> lines.add("  " + line));
  }

  private List<String> hottest() {
    List<List<String>> rows = new ArrayList<>();
    for (Analysis.HotLp lp : analysis.hottest()) {
      double share = (double) lp.events() / (double) analysis.events();
      rows.add(List.of(lp.name(), Text.figure(lp.events()), percent(share)));
    }
    return rows.isEmpty()
        ? List.of()
        : new Table(List.of("LP", "events", "share"), 1, rows).lines();
  }

  private List<String> loops() {
    List<String> body = new ArrayList<>();
    for (Loops.Loop loop : analysis.loops().shortest()) {
      body.add(tick.format(loop.lookaheadTicks()) + ": " + loop.route());
    }
    if (!analysis.loops().exhaustive()) {
      body.add("(the graph is too large to search in full)");
    }
    return body;
  }

  private List<String> partition() {
    Quality quality = analysis.partition().quality();
    String balance =
        Text.count(quality.parts(), "part") + ", imbalance " + percent(quality.imbalance());
    OptionalDouble predicted = analysis.partition().pilotImbalance();
    if (predicted.isPresent()) {
      balance += " (" + percent(predicted.getAsDouble()) + " in the pilot)";
    }
    String cut = percent(analysis.chosen().crossingShare()) + " of events cross";
    if (quality.cutChannels() > 0) {
      cut += ", on " + Text.count(quality.cutChannels(), "channel");
    }
    if (quality.cutLookaheadTicks() != EventKey.NEVER) {
      cut += ", with a lookahead of at least " + tick.format(quality.cutLookaheadTicks());
    }
    return List.of(balance, cut);
  }

  private List<String> projections() {
    List<List<String>> rows = new ArrayList<>();
    for (Analysis.Projection projection : analysis.projections()) {
      rows.add(
          List.of(
              Text.figure(projection.workers()),
              Text.format("%.2f", projection.speedup()),
              percent(projection.imbalance()),
              percent(projection.crossingShare())));
    }
    return new Table(List.of("workers", "projected", "imbalance", "crossing"), 0, rows).lines();
  }

  private List<String> measurement(MeasuredSpeedup measured) {
    return List.of(
        Text.format(
            "%s took %.3f s on %s and %.3f s on one: a speedup of %.2f, against a projected %.2f",
            measured.kernel(),
            measured.seconds(),
            Text.count(measured.threads(), "thread"),
            measured.oneThreadSeconds(),
            measured.speedup(),
            analysis.chosen().speedup()));
  }

  private static String percent(double share) {
    return Text.format("%.1f%%", 100 * share);
  }
}
