package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuiteOptions;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.Panels;
import dev.simkit.experiments.internal.plot.Plot;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.Interval;
import dev.simkit.experiments.internal.timing.SpeedTable;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The evaluation as a whole: its summary, its method, and the order of its sections. */
final class Evaluation {
  private final SuiteData data;
  private final SuiteOptions options;
  private final List<WorkloadResults> atm;
  private final FindingSection findings;

  Evaluation(SuiteData data) {
    this.data = data;
    options = data.origin().options();
    atm = data.workloads(SuitePart.ATM);
    findings = new FindingSection(data);
  }

  void write(Document out) {
    data.problems().forEach(out::alert);
    if (options.quick()) {
      out.alert(
          "QUICK: these runs are tiny and their JVMs cold. They show that the suite works; do not"
              + " quote their speeds or verdicts.");
    }
    if (options.targets()) {
      new TargetSection(data).write(out);
      method(out);
      return;
    }
    summary(out);
    method(out);
    new ScenarioSection(data).write(out);
    new SpeedSection(data).write(out);
    new ApplicationSection(data).write(out);
    new MechanismSection(data).write(out);
    new ElpSection(data).write(out);
    new ProcessSection(data).write(out);
    findings.write(out);
  }

  Table overview() {
    if (options.targets()) {
      return new TargetSection(data).table();
    }
    List<String> headings = new ArrayList<>(List.of("Kernel", "Threads", "M events/s"));
    headings.addAll(SpeedTable.SPEEDUPS);
    headings.add("vs own 1 thread");
    SpeedTable.whatRan(atm).forEach(column -> headings.add(column.heading()));
    return new Table(headings, 1, setups().map(this::row).toList());
  }

  String tally() {
    return options.targets() ? new TargetSection(data).tally() : findings.tally();
  }

  private Stream<ConfigurationResults> setups() {
    return atm.stream().limit(1).flatMap(workload -> workload.results().stream());
  }

  private List<String> row(ConfigurationResults setup) {
    Stream<Double> figures =
        Stream.of(
            meanRate(setup) / 1e6,
            mean(setup, WorkloadResults::overSplayTree),
            mean(setup, WorkloadResults::overFastestOnOneThread),
            mean(setup, WorkloadResults::relativeSpeedup));
    return Stream.of(
            Stream.of(SuiteTables.brief(setup.label()), setup.threads()),
            figures.map(Text::threeDigits),
            SpeedTable.whatRan(atm).stream().map(column -> range(setup, column)))
        .flatMap(cells -> cells)
        .toList();
  }

  /** Returns the least and the greatest of a column's figures over the scenarios. */
  private String range(ConfigurationResults setup, SpeedTable.Column column) {
    List<String> cells =
        atm.stream()
            .flatMap(
                workload ->
                    workload
                        .result(setup.first().choice(), setup.first().threads())
                        .map(result -> column.cell().apply(workload, result))
                        .stream())
            .filter(cell -> !cell.equals("-"))
            .distinct()
            .sorted(Comparator.comparingDouble(cell -> Double.parseDouble(cell.replace("%", ""))))
            .toList();
    return cells.isEmpty()
        ? "-"
        : cells.size() == 1 ? cells.get(0) : cells.get(0) + " to " + cells.get(cells.size() - 1);
  }

  private double meanRate(ConfigurationResults setup) {
    return mean(setup, (workload, result) -> Optional.of(result.rate()));
  }

  /** Returns the geometric mean of the medians, which is no number if one of them is missing. */
  private double mean(
      ConfigurationResults setup,
      BiFunction<WorkloadResults, ConfigurationResults, Optional<Interval>> figure) {
    return Math.exp(
        atm.stream()
            .map(
                workload ->
                    workload
                        .result(setup.first().choice(), setup.first().threads())
                        .flatMap(result -> figure.apply(workload, result)))
            .mapToDouble(
                found -> found.map(interval -> Math.log(interval.median())).orElse(Double.NaN))
            .average()
            .orElse(Double.NaN));
  }

  private Optional<String> fastest() {
    return setups()
        .filter(setup -> Double.isFinite(meanRate(setup)))
        .max(Comparator.comparingDouble(this::meanRate))
        .map(this::row)
        .map(
            row ->
                Text.format(
                    "The fastest on the ATM scenarios is %s, using %s of the cores, at %s million events a second."
                        + " That is %s times CelKit's splay tree, and %s times the fastest configuration on one thread.",
                    row.toArray()));
  }

  private void summary(Document out) {
    out.heading("Summary");
    new Headline(data).write(out);
    List<WorkloadResults> workloads = data.workloads();
    out.paragraph(
        Text.format(
            "The suite has %s of %s, on %s. %s %s",
            Text.count(data.size(), "timed run"),
            Text.count(workloads.size(), "workload"),
            Text.count(data.origin().machine().cores(), "core"),
            workloads.stream().allMatch(WorkloadResults::agrees)
                ? "On each workload, all runs of SimKit gave the same fingerprint."
                : "Some runs of one workload gave different fingerprints.",
            tally()));
    fastest().ifPresent(out::paragraph);
    out.figure(
        "speedup",
        Plot.Kind.SPEEDUP,
        Panels.of("ATM scenarios", new SuitePlots(data).overThreads(SuitePart.ATM)),
        "Speedup on the ATM scenarios.");
    out.table(
        "Speed on the ATM scenarios: geometric means of their medians, and the range of what the kernels ran.",
        overview());
  }

  private void method(Document out) {
    out.heading("Method");
    out.paragraph(
        Text.format(
            "Measured by `./simkit suite`, with settings equal to `%s`, from commit %s, starting at %s. %s",
            options.describe(),
            data.origin().commit(),
            data.started(),
            data.origin().machine().describe()));
    if (options.targets()) {
      out.paragraph(options.timing().describe() + fewerRounds());
      return;
    }
    out.paragraph(
        Text.format(
            "Runs are shortened: those of the ATM scenarios to about %,d events each, and the others"
                + " as their sections say. All kernels run the same length of a workload. %s",
            options.events(),
            data.runsOf(SuitePart.ATM).stream().allMatch(run -> run.from().isEmpty())
                ? "A short run has more of a network's start-up in it than a whole one, and a shorter pilot to partition by."
                : "They all resume one checkpoint, which leaves the start-up out. "
                    + SuiteTables.lengths(data.workloads(SuitePart.ATM))));
    out.paragraph(options.timing().describe() + fewerRounds());
    out.paragraph(
        "These are the speeds of compiled code: a single short run is slower. The fastest on one thread is picked for each workload, among the configurations that ran on it."
            + " In plots, points are set slightly apart sideways so that their bars can be seen, and dotted lines are never measurements. A star marks more threads than cores.");
  }

  /** Returns a sentence on the experiments that had fewer rounds than the others, if any had. */
  private String fewerRounds() {
    StringJoiner sentence =
        new StringJoiner(", ", " Some experiments had fewer rounds: ", ".").setEmptyValue("");
    for (SuitePart part : SuitePart.values()) {
      int rounds = data.runsOf(part).stream().mapToInt(TimedRun::repeat).max().orElse(0);
      if (rounds > 0 && rounds < options.repeats()) {
        sentence.add("`" + part.label() + "` " + rounds);
      }
    }
    return sentence.toString();
  }
}
