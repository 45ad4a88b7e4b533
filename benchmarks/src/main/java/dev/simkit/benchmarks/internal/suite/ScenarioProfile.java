package dev.simkit.benchmarks.internal.suite;

import dev.simkit.api.Model;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.kernels.internal.analysis.Analysis;
import dev.simkit.kernels.internal.analysis.Analyzer;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What is known of an ATM scenario without timing it.
 *
 * @param end the scenario's own end time
 * @param analysedEnd the end time of the run that gave the parallelism and the projections
 * @param projectedSpeedups the relative speedup of an imagined run, by number of workers
 */
public record ScenarioProfile(
    String scenario,
    String end,
    long sources,
    long switches,
    long lps,
    String analysedEnd,
    double potentialParallelism,
    Map<Integer, Double> projectedSpeedups) {

  /** Analyses a run. An interrupt ends it early, with figures that are of no use. */
  static ScenarioProfile of(Workload workload) {
    Experiment whole = Workload.of(workload.scenario()).prepare();
    Model model = whole.model();
    Experiment analysed = workload.prepare();
    Analysis analysis = new Analyzer(RunPlan.of(analysed.simulation().threads(2))).run();
    Map<Integer, Double> projected = new TreeMap<>();
    analysis.projections().forEach(each -> projected.put(each.workers(), each.speedup()));
    return new ScenarioProfile(
        workload.scenario(),
        whole.end().orElseThrow(),
        IntStream.range(0, model.size())
            .filter(lp -> model.name(lp).matches("[^/]+/source"))
            .count(),
        whole.simulation().until(1).run().model().getOrDefault("nodes", 0L),
        model.size(),
        analysed.end().orElseThrow(),
        analysis.potentialParallelism(),
        projected);
  }
}
