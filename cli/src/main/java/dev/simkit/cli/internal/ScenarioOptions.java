package dev.simkit.cli.internal;

import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.Workload;
import picocli.CommandLine.Parameters;

/** One scenario, with the options that decide its answer. */
final class ScenarioOptions extends WorkloadOptions {
  @Parameters(
      paramLabel = "SCENARIO",
      description = "A name from 'simkit list', a file, or a class.")
  private String scenario = "";

  Workload workload() {
    return workload(scenario);
  }

  /** Builds the model, in a way that Ctrl-C can cut short. */
  Experiment prepare() {
    return CtrlC.abandoning(workload()::prepare);
  }
}
