package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.suite.ScenarioProfile;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The ATM scenarios and their sequential cost, beside the paper's Tables I and II. */
record ScenarioSection(SuiteData data) {
  private static final String NONE = "-";

  void write(Document out) {
    out.heading("The ATM scenarios");
    out.paragraph(
        "The seven scenarios are reconstructions from the text of Unger et al. (2000), whose maps"
            + " are not available. Their sources were tuned to meet the paper's event counts, so"
            + " that agreement is no independent check. The paper's figures are in brackets.");
    out.table(
        "The scenarios, beside the paper's Table I. Events and fingerprints come from one run of"
            + " each at full length, on WaiKit with seed 1.",
        table(
            this::size,
            "Sources",
            "Switches",
            "LPs",
            "Million events",
            "Simulated time",
            "Fingerprint"));
    out.table(
        "Sequential cost, beside the paper's Table II (splay tree, R8000 processor). Times for each"
            + " event are measured on shortened runs. A whole run's time is a projection: that time"
            + " multiplied by the events at full length. Potential parallelism is the events of the"
            + " analysed run over those on its critical path; the paper weighed each by its time.",
        table(
            this::cost,
            "Analysed up to",
            "Splay tree, ns an event",
            "Calendar queue, ns an event",
            "Whole run on the splay tree, s (projected)",
            "Potential parallelism"));
  }

  private Table table(
      BiFunction<ScenarioProfile, PublishedScenario, List<String>> cells, String... headings) {
    List<List<String>> rows = new ArrayList<>();
    for (PublishedScenario paper : PublishedScenario.all()) {
      data.profiles().stream()
          .filter(profile -> profile.scenario().equals(paper.scenario()))
          .map(
              profile ->
                  Stream.concat(Stream.of(paper.scenario()), cells.apply(profile, paper).stream()))
          .forEach(row -> rows.add(row.toList()));
    }
    return new Table(Stream.concat(Stream.of("Scenario"), Stream.of(headings)).toList(), 1, rows);
  }

  private List<String> size(ScenarioProfile profile, PublishedScenario paper) {
    Optional<TimedRun> whole = whole(paper);
    return List.of(
        beside(Text.figure(profile.sources()), paper.sources()),
        beside(Text.figure(profile.switches()), paper.switches()),
        beside(Text.figure(profile.lps()), paper.lps()),
        beside(
            figure(whole.map(run -> (double) run.committedEvents() / 1e6)), paper.millionEvents()),
        profile.end(),
        whole.map(TimedRun::fingerprint).orElse(NONE));
  }

  private List<String> cost(ScenarioProfile profile, PublishedScenario paper) {
    Optional<Double> splay = nanos(paper, KernelSelection.SPLAY_TREE);
    Optional<Double> seconds =
        splay.flatMap(
            nanos -> whole(paper).map(run -> nanos * (double) run.committedEvents() / 1e9));
    return List.of(
        profile.analysedEnd(),
        beside(figure(splay), 1000 * paper.microsPerEvent()),
        figure(nanos(paper, KernelSelection.CALENDAR_QUEUE)),
        beside(figure(seconds), paper.seconds()),
        beside(Text.threeDigits(profile.potentialParallelism()), paper.potentialParallelism()));
  }

  private Optional<TimedRun> whole(PublishedScenario paper) {
    return data.runsOf(SuitePart.WHOLE).stream()
        .filter(run -> run.scenario().equals(paper.scenario()))
        .findFirst();
  }

  private Optional<Double> nanos(PublishedScenario paper, String kernel) {
    return data.workloads(SuitePart.ATM).stream()
        .filter(workload -> workload.first().scenario().equals(paper.scenario()))
        .findFirst()
        .flatMap(workload -> workload.result(KernelChoice.parse(kernel), 1))
        .map(result -> result.range(TimedRun::nanosPerEvent).median());
  }

  private static String figure(Optional<Double> value) {
    return value.map(Text::threeDigits).orElse(NONE);
  }

  private static String beside(String ours, double published) {
    return ours + " (" + Text.figure(published) + ")";
  }
}
