package dev.simkit.benchmarks.internal.evaluation;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.plot.Looks;
import dev.simkit.benchmarks.internal.plot.Plot;
import dev.simkit.benchmarks.internal.plot.ThreadPlots;
import dev.simkit.benchmarks.internal.plot.VariationPlots;
import dev.simkit.benchmarks.internal.suite.Part;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.util.List;

/** Picks the plots of the suite's parts from those that a comparison has. */
record Plots(SuiteData data) {
  /** Returns a part's plot against threads for each scenario. */
  List<Plot> overThreads(Part part, Plot.Kind kind) {
    Looks looks = new Looks();
    int cores = data.origin().machine().cores();
    return data.study(part).heats().stream()
        .flatMap(heat -> new ThreadPlots(heat, cores, looks).plots().stream())
        .filter(plot -> plot.kind() == kind)
        .toList();
  }

  /** Returns a part's plot against what it varies, for each scenario. */
  List<Plot> overValues(Part part, Plot.Kind kind, String xTitle) {
    Looks looks = new Looks();
    return byScenario(part).stream()
        .flatMap(heats -> new VariationPlots(heats, part.varied(), looks).plots().stream())
        .filter(plot -> plot.kind() == kind)
        .map(plot -> plot.against(xTitle))
        .toList();
  }

  /** Returns a part's workloads, scenario by scenario. */
  List<List<Heat>> byScenario(Part part) {
    return Study.group(data.study(part).heats(), heat -> heat.first().scenario());
  }
}
