package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuitePart;
import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.plot.CurveStyles;
import dev.simkit.experiments.internal.plot.Plot;
import dev.simkit.experiments.internal.plot.ThreadPlots;
import dev.simkit.experiments.internal.plot.VariationPlots;
import dev.simkit.experiments.internal.timing.WorkloadResults;
import java.util.List;

/** Makes the plots that a comparison has, for a part of the suite. */
record SuitePlots(SuiteData data) {
  List<Plot> overThreads(SuitePart part) {
    CurveStyles styles = new CurveStyles();
    int cores = data.origin().machine().cores();
    return data.workloads(part).stream()
        .flatMap(workload -> new ThreadPlots(workload, cores, styles).plots().stream())
        .toList();
  }

  List<Plot> overValues(SuitePart part, String xTitle) {
    CurveStyles styles = new CurveStyles();
    return byScenario(part).stream()
        .flatMap(workloads -> new VariationPlots(workloads, part.varied(), styles).plots().stream())
        .map(plot -> plot.against(xTitle))
        .toList();
  }

  List<List<WorkloadResults>> byScenario(SuitePart part) {
    return Groups.by(data.workloads(part), workload -> workload.first().scenario());
  }
}
