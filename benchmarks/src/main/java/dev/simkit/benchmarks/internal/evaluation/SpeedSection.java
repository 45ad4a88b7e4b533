package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.suite.ScenarioProfile;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.plot.OneKernelPlots;
import dev.simkit.experiments.internal.plot.Panels;
import dev.simkit.experiments.internal.plot.Plot;
import dev.simkit.experiments.internal.timing.ConfigurationResults;
import dev.simkit.experiments.internal.timing.SpeedTable;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kernels on the ATM scenarios: the paper's figures 5 to 15. */
final class SpeedSection {
  private final SuiteData data;
  private final List<WorkloadResults> workloads;

  SpeedSection(SuiteData data) {
    this.data = data;
    workloads = data.workloads(SuitePart.ATM);
  }

  void write(Document out) {
    if (!workloads.isEmpty()) {
      relativeSpeedup(out);
      eventRates(out);
    }
    if (!data.runsOf(SuitePart.STABILITY).isEmpty()) {
      stability(out);
    }
  }

  private void relativeSpeedup(Document out) {
    out.heading("Relative speedup");
    out.paragraph(
        "Relative speedup is a kernel's speed over its own on one thread, as in the paper's figures"
            + " 7 and 8; the next section's tables have it as \"vs own 1 thread\". On one thread WarpKit saves no state, as nothing can be undone; with"
            + " `skip-safe=off` it saves state for every event, and is pure Time Warp as in the"
            + " paper. ELP runs events as light as these on one thread by design.");
    out.table(
        "Relative speedup, projected and not measured: each worker runs its part of the automatic"
            + " partition in event order, all events take equal time, and passing one between workers is free.",
        projections());
  }

  private Table projections() {
    List<ScenarioProfile> profiles = data.profiles();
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
        Stream.concat(
                Stream.of("Workers (projected)"), profiles.stream().map(ScenarioProfile::scenario))
            .toList(),
        0,
        rows);
  }

  private void eventRates(Document out) {
    out.heading("Events a second");
    out.paragraph(
        "These tables are the counterparts of the paper's figures 9 to 15. CelKit with its splay tree is the paper's baseline.");
    for (WorkloadResults workload : workloads) {
      out.table(
          "Speed on " + workload.title() + ".",
          SuiteTables.speeds(List.of(workload), SpeedTable.relativeSpeedup()));
    }
  }

  private void stability(Document out) {
    out.heading("Stability over seeds and run lengths");
    out.paragraph(
        "As in the paper's figures 5 and 6, WarpKit runs NTN-0 and NTN-1 with several seeds and"
            + " lengths. The paper's runs were of 5 to 100 s of simulated time; these are far"
            + " shorter, and ask whether the shortened runs above are long enough. Here an error bar"
            + " is the range of identical runs, so it shows the machine's own noise.");
    List<List<ConfigurationResults>> scenarios =
        new SuitePlots(data)
            .byScenario(SuitePart.STABILITY).stream()
                .map(
                    ofScenario ->
                        ofScenario.stream()
                            .flatMap(workload -> workload.results().stream())
                            .toList())
                .toList();
    out.figure(
        "stability-time",
        Plot.Kind.EVENT_TIME,
        Panels.of("WarpKit", scenarios.stream().map(OneKernelPlots::eventTime).toList()),
        "Stability of WarpKit's speed.");
    out.figure(
        "stability-committed",
        Plot.Kind.COMMITTED_SHARE,
        Panels.of("WarpKit", scenarios.stream().map(OneKernelPlots::committedShare).toList()),
        "Stability of its rollbacks.");
  }
}
