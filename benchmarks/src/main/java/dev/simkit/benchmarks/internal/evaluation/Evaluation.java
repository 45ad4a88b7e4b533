package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Lineup;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Run;
import dev.simkit.benchmarks.internal.plot.Panels;
import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.run.KernelChoice;
import dev.simkit.benchmarks.internal.run.Table;
import dev.simkit.benchmarks.internal.run.Text;
import dev.simkit.benchmarks.internal.suite.Effort;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The evaluation as a whole: its summary, its method, and the order of its sections. */
final class Evaluation {
  private final SuiteData data;
  private final Effort effort;
  private final List<Heat> atm;
  private final FindingSection findings;

  Evaluation(SuiteData data) {
    this.data = data;
    effort = data.origin().effort();
    atm = data.study(Part.ATM).heats();
    findings = new FindingSection(data);
  }

  void write(Document out) {
    data.problems().forEach(out::alert);
    if (effort.quick()) {
      out.alert(
          "QUICK: these runs are tiny and their JVMs cold. They show that the suite works; do not"
              + " quote their speeds or verdicts.");
    }
    summary(out);
    method(out);
    new ScenarioSection(data).write(out);
    new SpeedSection(data).write(out);
    new MechanismSection(data).write(out);
    new ElpSection(data).write(out);
    new ProcessSection(data).write(out);
    findings.write(out);
  }

  /** Returns each kernel's speed over all the ATM scenarios. */
  Table overview() {
    List<List<String>> rows = entrants().map(this::row).toList();
    List<String> headings =
        List.of(
            "Kernel",
            "Threads",
            "Million events a second",
            "Over the splay tree",
            "Over the calendar queue",
            "Over its one thread");
    return new Table(headings, 1, rows);
  }

  String tally() {
    return findings.tally();
  }

  private Stream<Result> entrants() {
    return atm.stream().limit(1).flatMap(heat -> heat.results().stream());
  }

  private List<String> row(Result entrant) {
    Run run = entrant.first();
    double rate = meanRate(run.choice(), run.threads());
    Stream<Double> figures =
        Stream.of(
            rate / 1e6,
            rate / meanRate(KernelChoice.parse(Lineup.BASELINE), 1),
            rate / meanRate(KernelChoice.parse(Lineup.BEST_SEQUENTIAL), 1),
            rate / meanRate(run.choice(), 1));
    return Stream.concat(Names.of(entrant).stream(), figures.map(Text::threeDigits)).toList();
  }

  /** Returns the geometric mean of the medians, which is no number if one of them is missing. */
  private double meanRate(KernelChoice kernel, int threads) {
    return Math.exp(
        atm.stream()
            .mapToDouble(
                heat ->
                    heat.result(kernel, threads)
                        .map(r -> Math.log(r.rate().median()))
                        .orElse(Double.NaN))
            .average()
            .orElse(Double.NaN));
  }

  private Optional<String> fastest() {
    ToDoubleFunction<Result> mean = r -> meanRate(r.first().choice(), r.first().threads());
    return entrants()
        .filter(result -> Double.isFinite(mean.applyAsDouble(result)))
        .max(Comparator.comparingDouble(mean))
        .map(this::row)
        .map(
            row ->
                Text.format(
                    "The fastest on the ATM scenarios is %s, using %s of the cores, at %s million events a second."
                        + " That is %s times CelKit's splay tree, %s times its calendar queue, and %s times the kernel's own speed on one thread.",
                    row.toArray()));
  }

  private void summary(Document out) {
    out.heading("Summary");
    List<Heat> heats = data.heats();
    out.paragraph(
        Text.format(
            "The study has %s of %s, on %s. %s %s",
            Text.count(data.size(), "timed run"),
            Text.count(heats.size(), "workload"),
            Text.count(data.origin().machine().cores(), "core"),
            heats.stream().allMatch(Heat::agrees)
                ? "On each workload, all runs of SimKit gave the same fingerprint."
                : "Some runs of one workload gave different fingerprints.",
            tally()));
    fastest().ifPresent(out::paragraph);
    Panels.of("ATM scenarios", new Plots(data).overThreads(Part.ATM, Plot.Kind.SPEEDUP))
        .ifPresent(
            plot ->
                out.figure(
                    "speedup", plot, "Speedup on the ATM scenarios. " + plot.kind().caption()));
    out.table("Speed on the ATM scenarios: geometric means of their medians.", overview());
  }

  private void method(Document out) {
    out.heading("Method");
    out.paragraph(
        Text.format(
            "Measured by `./simkit suite %s`, from commit %s, starting at %s. %s",
            effort.describe(),
            data.origin().commit(),
            data.started(),
            data.origin().machine().describe()));
    out.paragraph(
        Text.format(
            "Runs are shortened: those of the ATM scenarios to about %,d events each, and the others"
                + " as their sections say. All kernels run the same length of a workload. A short"
                + " run has more of a network's start-up in it than a whole one, and a shorter pilot"
                + " to partition by. A run is timed from its first event to its last commit, which"
                + " leaves out set-up, the pilot and partitioning. Only committed events count, and"
                + " the fingerprint is always on.",
            effort.events()));
    out.paragraph(
        "In each experiment, every kernel and thread count has a JVM of its own, which stays for"
            + " all its workloads and rounds. "
            + (effort.jvmWarmUpSeconds() > 0
                ? "It first runs all those workloads untimed, and again until it has run events for "
                    + Text.figure(effort.jvmWarmUpSeconds())
                    + " s, so these are the speeds of compiled code; a single short run is slower."
                    + " A federation's processes warm up anew for each run."
                : "It was not warmed up.")
            + " Only one JVM works at a time, and every configuration runs once before any runs"
            + " again, so that a machine whose speed drifts treats them alike.");
    out.paragraph(
        Text.format(
            "Figures are medians of %s (%d for stability, federations, ns-2, and WaiKit's loop and"
                + " partition). Error bars and ranges go from the least to the greatest. They leave"
                + " out the differences between one JVM's compiled code and another's, which"
                + " `./simkit compare` includes. A speedup is a ratio of medians, and its range"
                + " divides the extremes by the baseline's median. In plots, points are set slightly"
                + " apart sideways so that their bars can be seen, and dotted lines are never"
                + " measurements. A star marks more threads than cores.",
            Text.count(effort.repeats(), "round"), Part.STABILITY.rounds(effort)));
  }
}
