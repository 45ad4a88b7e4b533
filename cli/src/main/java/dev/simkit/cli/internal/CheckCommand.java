package dev.simkit.cli.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.kernels.internal.check.ModelCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code simkit check}. */
@Command(
    name = "check",
    description = {
      "Test that a model gives one answer, and name the first LP, event and field at fault.",
      "It runs every event, undoes it, runs it again and compares; then it runs every kernel. This is far slower than a run."
    },
    footerHeading = "%nExample:%n",
    footer = "  simkit check example.Ring --classpath target/classes --end 10min")
final class CheckCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The threads of the parallel kernels, at least 2 (default: 2).")
  private int threads = 2;

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Override
  public Integer call() {
    if (!options.kernelOptions().isEmpty()) {
      throw new InputException(
          "check runs every kernel with its defaults, so it takes no kernel.NAME settings");
    }
    Experiment experiment = options.prepare();
    experiment.settings().warnings().forEach(console::warn);
    Report report;
    List<String> passed = new ArrayList<>();
    try (Progress progress = Progress.ofRun(experiment, console.err())) {
      Simulation simulation = experiment.simulation().threads(threads).progress(progress::reach);
      report =
          new ModelCheck().check(RunPlan.of(simulation), step -> passed.add("passed: " + step));
    } finally {
      console.print(passed);
    }
    report.warnings().forEach(console::warn);
    if (report.stopReason() == StopReason.INTERRUPTED) {
      console.warn("interrupted: the check is incomplete");
      return ExitCode.SOFTWARE;
    }
    console.print(
        List.of(
            experiment.scenario().name()
                + " gave one answer, with fingerprint "
                + report.fingerprint()));
    return ExitCode.OK;
  }
}
