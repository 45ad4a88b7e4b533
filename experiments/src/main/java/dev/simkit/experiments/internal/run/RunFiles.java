package dev.simkit.experiments.internal.run;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.CheckpointPlan;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.process.Checksums;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.kernels.internal.checkpoint.CheckpointHeader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The files that one run of a command reads and writes as it goes: its checkpoints and its trace.
 */
public final class RunFiles implements CheckpointPlan.Client {
  /**
   * What the user has asked for; anything may be null.
   *
   * @param pauseAt a simulated time
   * @param every a real time
   */
  public record Request(
      @Nullable Path trace,
      @Nullable Path checkpoint,
      @Nullable String pauseAt,
      @Nullable String every) {
    /** Throws an {@link InputException} for options that do not go together. */
    public Request {
      if (checkpoint == null && (pauseAt != null || every != null)) {
        throw new InputException(
            (pauseAt != null ? "--pause-at" : "--checkpoint-every") + " needs --checkpoint FILE");
      }
      if (checkpoint != null
          && trace != null
          && checkpoint.toAbsolutePath().normalize().equals(trace.toAbsolutePath().normalize())) {
        throw new InputException("--checkpoint and --trace need files of their own");
      }
    }
  }

  /** A checkpoint to go on from. */
  public record Resumed(Path file, Recipe recipe) {}

  private final Request request;
  private final @Nullable Resumed resumed;
  private final Experiment experiment;
  private final List<Path> classpath;
  private final long pauseTime;
  private final Consumer<String> warnings;
  private @Nullable Recipe recipe;
  private @Nullable ResumableTrace trace;
  private boolean written;

  public RunFiles(
      Request request,
      @Nullable Resumed resumed,
      Experiment experiment,
      List<Path> classpath,
      Consumer<String> warnings) {
    this.request = request;
    this.resumed = resumed;
    this.experiment = experiment;
    this.classpath = classpath;
    this.warnings = warnings;
    pauseTime =
        request.pauseAt == null
            ? EventKey.NEVER
            : ticks("--pause-at", request.pauseAt, experiment.model().tick());
    long start =
        resumed == null || request.pauseAt == null ? 0 : CheckpointHeader.of(resumed.file).time();
    if (pauseTime < start) {
      throw new InputException(
          "--pause-at %s is before the checkpoint, which was taken at %s"
              .formatted(request.pauseAt, experiment.model().tick().format(start)));
    }
  }

  /**
   * Gives a simulation its checkpoints. Every process of a federation does this.
   *
   * @param kernel the one that a resumed run uses by default, and likewise the threads, or 0
   */
  public void applyTo(Simulation simulation, KernelChoice kernel, int threads) {
    if (request.checkpoint != null) {
      recipe = Recipe.of(experiment, classpath, kernel, threads);
      if (request.every == null) {
        simulation.checkpoint(request.checkpoint);
      } else {
        simulation.checkpoint(
            request.checkpoint,
            Duration.ofNanos(ticks("--checkpoint-every", request.every, Tick.NANOSECOND)));
      }
    }
    if (resumed != null) {
      simulation.resume(resumed.file);
    }
    RunPlan.setCheckpointClient(simulation, this);
  }

  /** Makes the run, with the trace if there is one and any other reader of its lines. */
  public Report run(
      Simulation simulation,
      Function<Simulation, Report> runner,
      Optional<Consumer<TraceLine>> reader) {
    ResumableTrace.Prefix stored = resumed == null ? null : resumed.recipe.trace();
    Path path =
        request.trace != null ? request.trace : stored == null ? null : Path.of(stored.file());
    reader.ifPresent(simulation::trace);
    if (path == null) {
      return runner.apply(simulation);
    }
    Tick tick = experiment.model().tick();
    Function<Consumer<TraceLine>, Report> traced =
        lines ->
            runner.apply(simulation.trace(reader.map(other -> other.andThen(lines)).orElse(lines)));
    if (request.checkpoint == null && resumed == null) {
      return TraceWriter.record(path, tick, traced);
    }
    trace = new ResumableTrace(path, stored, request.trace != null);
    return trace.record(tick, traced);
  }

  /** Returns the checkpoint, if the last attempt to write one succeeded. */
  public Optional<Path> writtenCheckpoint() {
    return Optional.ofNullable(written ? request.checkpoint : null);
  }

  @Override
  public long pauseTime() {
    return pauseTime;
  }

  @Override
  public String recipe() {
    written = false;
    return Objects.requireNonNull(recipe).toJson(trace == null ? null : trace.sync());
  }

  @Override
  public void written() {
    written = true;
  }

  @Override
  public Optional<String> staleness() {
    return resumed == null || resumed.recipe.code().equals(Checksums.ofCode(classpath))
        ? Optional.empty()
        : Optional.of("the classes on the --classpath have changed");
  }

  @Override
  public void warn(String warning) {
    warnings.accept(warning);
  }

  private static long ticks(String option, String duration, Tick tick) {
    return Settings.of(Map.of()).get(option, duration, tick::parse);
  }
}
