package dev.simkit.cli.internal;

import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Cores;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.analysis.AnalysisJson;
import dev.simkit.experiments.internal.analysis.AnalysisSummary;
import dev.simkit.experiments.internal.analysis.GraphFile;
import dev.simkit.experiments.internal.analysis.MeasuredSpeedup;
import dev.simkit.experiments.internal.output.Json;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.ModelLoader;
import dev.simkit.kernels.internal.analysis.Analysis;
import dev.simkit.kernels.internal.analysis.Analyzer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code simkit analyze}. */
@Command(
    name = "analyze",
    description = "Find a scenario's potential parallelism, and what limits its speedup.",
    footerHeading = "%nExample:%n",
    footer = "  simkit analyze ntn-1 --end 1s --threads 8")
final class AnalyzeCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The workers to partition for and advise on (default: the cores, at least 2).")
  private int threads = Math.max(2, Cores.ofThisProcess().usable());

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "Also write the weighted channel graph here, in METIS's format.")
  private @Nullable Path graph;

  @Option(names = "--overwrite", description = "Replace another graph in the file of --graph.")
  private boolean overwrite;

  @Option(
      names = "--measure",
      paramLabel = "KERNEL",
      description = "Also time this kernel on one thread and on all, to check the projection.")
  private @Nullable String measure;

  @Option(names = "--json", description = "Print the whole analysis as one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    if (measure != null) {
      MeasuredSpeedup.check(measure, options.kernelOptions());
    }
    Experiment experiment = options.prepare();
    experiment.settings().warnings().forEach(console::warn);
    Analysis analysis = analyze(experiment);
    int workers = analysis.chosen().workers();
    Optional<MeasuredSpeedup> measured =
        Optional.ofNullable(analysis.complete() ? measure : null)
            .flatMap(
                k ->
                    MeasuredSpeedup.of(experiment.workload(), k, workers, options.kernelOptions()));
    List<String> ofRuns = new ArrayList<>(analysis.warnings());
    measured.ifPresent(speedup -> ofRuns.addAll(speedup.warnings()));
    List<String> warnings = experiment.warningsWith(ofRuns);
    warnings.forEach(console::warn);
    if (json) {
      Json.print(AnalysisJson.fields(experiment, analysis, measured, warnings), console.out());
    } else {
      console.print(AnalysisSummary.lines(experiment, analysis, measured));
    }
    if (Thread.currentThread().isInterrupted()) {
      console.warn("interrupted: the analysis is incomplete");
      return ExitCode.SOFTWARE;
    }
    return ExitCode.OK;
  }

  private Analysis analyze(Experiment experiment) {
    // The pilot has classes of its own, or the run would start from the static fields that it left.
    RunPlan forPilot =
        CtrlC.abandoning(
            () ->
                new ModelLoader()
                    .run(experiment.workload(), built -> RunPlan.of(simulation(built))));
    try (Progress progress = Progress.ofRun(experiment, console.err())) {
      Analyzer analyzer =
          new Analyzer(RunPlan.of(simulation(experiment).progress(progress::reach)), forPilot);
      if (graph != null) {
        GraphFile.write(analyzer.profile(), graph, overwrite);
      }
      return analyzer.run();
    }
  }

  private Simulation simulation(Experiment experiment) {
    Simulation simulation = experiment.simulation().threads(threads);
    options.kernelOptions().forEach(simulation::option);
    return simulation;
  }
}
