package dev.simkit.cli.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.output.Json;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.process.CoreBudget;
import dev.simkit.experiments.internal.process.ProcessRole;
import dev.simkit.experiments.internal.run.ActivityLog;
import dev.simkit.experiments.internal.run.Recipe;
import dev.simkit.experiments.internal.run.RunFiles;
import dev.simkit.experiments.internal.run.RunFolder;
import dev.simkit.experiments.internal.run.RunJson;
import dev.simkit.experiments.internal.run.RunSummary;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.federation.internal.Federate;
import dev.simkit.kernels.internal.io.WriterLock;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How {@code run} and {@code resume} make their one run, and what they do with it. */
final class RunOptions {
  @Option(
      names = "--kernel",
      paramLabel = "NAME",
      description =
          "A kernel from 'simkit list' (default: cel, or a checkpoint's; a federation runs wai).")
  private @Nullable String kernel;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "The threads of a parallel kernel (default: one for each core, at most SLURM_CPUS_PER_TASK, or a checkpoint's).")
  private @Nullable Integer threads;

  @Mixin private ProcessOptions processes = new ProcessOptions();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description =
          "Write the committed trace here. A checkpoint's own trace is continued by default.")
  private @Nullable Path trace;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save the run here when it ends, pauses, or is stopped by Ctrl-C or kill.")
  private @Nullable Path checkpoint;

  @Option(
      names = "--pause-at",
      paramLabel = "T",
      description = "Save the run and stop at this simulated time.")
  private @Nullable String pauseAt;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "REAL_TIME",
      description = "Also save it at the start, and then this often, such as 10min.")
  private @Nullable String every;

  @Option(
      names = "--timeline",
      paramLabel = "FILE",
      description =
          "Write the workers' activity, GVT and rollbacks here, as JSON that Perfetto opens.")
  private @Nullable Path timeline;

  @Option(
      names = "--overwrite",
      description = "Replace a checkpoint, trace, timeline or folder that holds another run.")
  private boolean overwrite;

  @Option(names = "--json", description = "Print the whole report as one JSON object.")
  private boolean json;

  /**
   * What to run.
   *
   * @param experiment builds the model, once the options are known to be right
   * @param out the folder for the results, or null
   */
  record Subject(
      Supplier<Experiment> experiment,
      Map<String, String> kernelOptions,
      List<Path> classpath,
      RunFiles.@Nullable Resumed resumed,
      @Nullable Path out) {}

  /** Makes the run, prints its report, and returns the exit code. */
  int run(Subject subject, Console console) {
    boolean federated = processes.isFederated();
    Optional<Recipe> earlier =
        Optional.ofNullable(federated ? null : subject.resumed).map(RunFiles.Resumed::recipe);
    KernelChoice named =
        KernelChoice.parse(
            Optional.ofNullable(kernel)
                .or(() -> earlier.map(Recipe::kernel))
                .orElse(federated ? Federate.KERNEL : "cel"));
    KernelChoice choice =
        kernel != null
            ? named.withDefaults(subject.kernelOptions)
            : new KernelChoice(named.name(), subject.kernelOptions).withDefaults(named.options());
    Optional<Integer> count =
        Optional.ofNullable(threads)
            .or(() -> earlier.map(Recipe::threads).filter(stored -> stored > 0));
    RunFiles.Request request =
        new RunFiles.Request(trace, checkpoint, timeline, pauseAt, every, overwrite);
    if (timeline != null && federated) {
      throw new InputException("--timeline shows the threads of one process, and not a federation");
    }
    ProcessRole role = processes.role(choice, subject.classpath);
    try {
      return runAs(role, subject, choice, count, request, console);
    } catch (RuntimeException | Error e) {
      role.abandon(e);
      throw e;
    }
  }

  private int runAs(
      ProcessRole role,
      Subject subject,
      KernelChoice choice,
      Optional<Integer> count,
      RunFiles.Request request,
      Console console) {
    boolean federated = processes.isFederated();
    CoreBudget budget = CoreBudget.ofThisProcess();
    int sharing = processes.sharingCores();
    int each = count.orElse(federated ? budget.threadsEach(sharing) : budget.threadsAlone());
    Experiment experiment = subject.experiment.get();
    Simulation simulation = experiment.simulation(choice, each);
    Optional<String> aboutCores = budget.warning(each * sharing, count.isPresent());
    if (aboutCores.isPresent() && Kernel.named(choice.name()).isParallel()) {
      console.warn(role.label() + aboutCores.get());
    }
    Consumer<String> warn = role.reports() ? console::warn : warning -> {};
    RunFiles files = new RunFiles(request, subject.resumed, experiment, subject.classpath, warn);
    // A federation's options and threads mean nothing to a single process.
    files.applyTo(
        simulation,
        federated ? KernelChoice.parse(Federate.KERNEL) : choice,
        federated ? 0 : count.orElse(0));
    if (!role.reports()) {
      role.run(experiment, simulation);
      return ExitCode.OK;
    }
    experiment.settings().warnings().forEach(console::warn);
    WriterLock lock = subject.out == null ? WriterLock.NONE : OutputFolder.lock(subject.out);
    try (lock;
        files) {
      files.claim();
      Optional<RunFolder> folder =
          Optional.ofNullable(subject.out)
              .map(
                  path ->
                      new RunFolder(
                          path,
                          experiment,
                          console.arguments(),
                          subject.classpath,
                          subject.resumed != null,
                          overwrite));
      return runAndReport(role, experiment, simulation, choice, files, folder, console);
    }
  }

  private int runAndReport(
      ProcessRole role,
      Experiment experiment,
      Simulation simulation,
      KernelChoice choice,
      RunFiles files,
      Optional<RunFolder> folder,
      Console console) {
    Report report;
    ActivityLog log = timeline != null || folder.isPresent() ? ActivityLog.of(simulation) : null;
    try (log;
        Progress progress = Progress.ofRun(experiment, console.err())) {
      LongConsumer shown = progress::reach;
      report =
          files.run(
              simulation.progress(log == null ? shown : shown.andThen(log::reach)),
              ready -> role.run(experiment, ready).orElseThrow(),
              folder.flatMap(RunFolder::traceReader));
    }
    report.warnings().forEach(console::warn);
    if (json) {
      Json.print(RunJson.fields(experiment, choice, report), console.out());
    } else {
      console.print(RunSummary.lines(experiment, report));
    }
    if (log != null) {
      files.writeTimeline(log);
    }
    if (log != null && folder.isPresent() && RunSummary.hasResults(report)) {
      note("Report: " + folder.get().write(choice, report, log, console::warn), console);
    }
    return conclude(report, files.writtenCheckpoint(), console);
  }

  private int conclude(Report report, Optional<Path> written, Console console) {
    String next =
        written
            .map(file -> "simkit resume " + RunFolder.commandLine(List.of(file.toString())))
            .orElse("");
    if (report.stopReason() == StopReason.INTERRUPTED) {
      console.warn(
          "interrupted: the report is incomplete"
              + (written.isPresent() ? "; go on with: " + next : ""));
      return ExitCode.SOFTWARE;
    }
    if (written.isPresent()) {
      note(
          report.isFinished()
              ? "Saved. For a later end: " + next + " --end T"
              : "Saved. To go on: " + next,
          console);
    }
    return checkpoint != null && written.isEmpty() ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  private void note(String line, Console console) {
    console.print(json ? List.of() : List.of("", line));
  }
}
