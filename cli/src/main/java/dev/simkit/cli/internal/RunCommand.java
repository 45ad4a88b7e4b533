package dev.simkit.cli.internal;

import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.TraceLine;
import dev.simkit.experiments.internal.output.Json;
import dev.simkit.experiments.internal.process.ProcessRole;
import dev.simkit.experiments.internal.run.RunFolder;
import dev.simkit.experiments.internal.run.RunJson;
import dev.simkit.experiments.internal.run.RunSummary;
import dev.simkit.experiments.internal.run.TraceWriter;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.federation.internal.Federate;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code simkit run}. */
@Command(
    name = "run",
    description = "Run one scenario on one kernel.",
    footerHeading = "%nExample:%n",
    footer = "  simkit run phold-small --kernel warp --threads 2 --end 500ms --set remote=0.5")
final class RunCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();

  @Option(
      names = "--kernel",
      paramLabel = "NAME",
      description = "A kernel from 'simkit list' (default: cel; a federation runs wai).")
  private @Nullable String kernel;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The threads of a parallel kernel (default: one for each core).")
  private @Nullable Integer threads;

  @Mixin private ProcessOptions processes = new ProcessOptions();

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Option(names = "--trace", paramLabel = "FILE", description = "Write the committed trace here.")
  private @Nullable Path trace;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the results here as JSON and CSV, with a page that shows them.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the whole report as one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    boolean federated = processes.isFederated();
    KernelChoice choice =
        KernelChoice.parse(Objects.requireNonNullElse(kernel, federated ? Federate.KERNEL : "cel"))
            .withDefaults(options.kernelOptions());
    ProcessRole role = processes.role(choice, options.classpath());
    Experiment experiment = options.prepare();
    int cores = Math.min(Simulation.MAX_THREADS, Runtime.getRuntime().availableProcessors());
    Simulation simulation =
        experiment.simulation(choice, Objects.requireNonNullElse(threads, federated ? 1 : cores));
    if (!role.reports()) {
      role.run(experiment, simulation);
      return ExitCode.OK;
    }
    Function<Simulation, Report> runner = ready -> role.run(experiment, ready).orElseThrow();
    experiment.settings().warnings().forEach(console::warn);

    RunFolder folder =
        out == null
            ? null
            : new RunFolder(out, experiment, console.arguments(), options.classpath());
    Optional<Consumer<TraceLine>> reader =
        Optional.ofNullable(folder).flatMap(RunFolder::traceReader);
    reader.ifPresent(simulation::trace);
    Report report;
    try (Progress progress = Progress.ofRun(experiment, console.err())) {
      simulation.progress(progress::reach);
      report =
          trace == null
              ? runner.apply(simulation)
              : TraceWriter.record(
                  simulation, runner, experiment, trace, reader.orElse(line -> {}));
    }

    report.warnings().forEach(console::warn);
    if (json) {
      Json.print(RunJson.fields(experiment, choice, report), console.out());
    } else {
      console.print(RunSummary.lines(experiment, report));
    }
    if (folder != null && RunSummary.hasResults(report)) {
      Path page = folder.write(choice, report, console::warn);
      console.print(json ? List.of() : List.of("", "Report: " + page));
    }
    if (report.stopReason() == StopReason.INTERRUPTED) {
      console.warn("interrupted: the report is incomplete");
      return ExitCode.SOFTWARE;
    }
    return ExitCode.OK;
  }
}
