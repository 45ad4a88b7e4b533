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
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.process.Checksums;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Provenance;
import dev.simkit.kernels.internal.checkpoint.CheckpointHeader;
import dev.simkit.kernels.internal.io.AtomicFile;
import dev.simkit.kernels.internal.io.WriterLock;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that one run of a command reads and writes: its checkpoints, its trace and its
 * timeline. It holds their locks until it is closed.
 */
public final class RunFiles implements CheckpointPlan.Client, AutoCloseable {
  /**
   * What the user has asked for; anything may be null.
   *
   * @param pauseAt a simulated time
   * @param every a real time
   * @param overwrite whether to replace the work of other runs
   */
  public record Request(
      @Nullable Path trace,
      @Nullable Path checkpoint,
      @Nullable Path timeline,
      @Nullable String pauseAt,
      @Nullable String every,
      boolean overwrite) {
    /** Throws an {@link InputException} for options that do not go together. */
    public Request {
      if (checkpoint == null && (pauseAt != null || every != null)) {
        throw new InputException(
            (pauseAt != null ? "--pause-at" : "--checkpoint-every") + " needs --checkpoint FILE");
      }
      List<Path> files =
          Stream.of(trace, checkpoint, timeline)
              .filter(Objects::nonNull)
              .map(file -> file.toAbsolutePath().normalize())
              .toList();
      if (Set.copyOf(files).size() < files.size()) {
        throw new InputException("--checkpoint, --trace and --timeline need files of their own");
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
  private final long startTime;
  private final List<WriterLock> locks = new ArrayList<>();
  private @Nullable TraceWriter trace;
  private long claimedTime;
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
    startTime = resumed == null ? 0 : CheckpointHeader.of(resumed.file).time();
    if (pauseTime < startTime) {
      throw new InputException(
          "--pause-at %s is before the checkpoint, which was taken at %s"
              .formatted(request.pauseAt, experiment.model().tick().format(startTime)));
    }
  }

  /**
   * Gives a simulation its checkpoints. Every process of a federation does this.
   *
   * @param kernel the one that a resumed run uses by default, and likewise the threads, or 0
   */
  public void applyTo(Simulation simulation, KernelChoice kernel, int threads) {
    if (request.checkpoint != null || request.timeline != null) {
      recipe = Recipe.of(experiment, classpath, kernel, threads);
    }
    if (request.checkpoint != null) {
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

  /**
   * Locks the files, in the one process that writes them.
   *
   * @throws InputException if one is being written, or holds work that this run would destroy
   */
  public void claim() {
    if (request.checkpoint != null) {
      locks.add(WriterLock.on(request.checkpoint));
      if (!request.overwrite) {
        claimCheckpoint(request.checkpoint);
      }
    }
    if (request.timeline != null) {
      locks.add(WriterLock.on(request.timeline));
      TimelineFile.claim(request.timeline, runId(), request.overwrite);
    }
  }

  private void claimCheckpoint(Path file) {
    if (!CheckpointHeader.isAt(file)) {
      return;
    }
    CheckpointHeader stored;
    try {
      stored = CheckpointHeader.of(file);
    } catch (InputException e) {
      throw OutputFolder.holds(file, "a checkpoint that cannot be read");
    }
    if (!isOwn(file, stored)) {
      throw OutputFolder.holds(file, "the checkpoint of another run");
    }
    if (stored.time() <= startTime) {
      return;
    }
    claimedTime = stored.time();
    String time = stored.tick().format(claimedTime);
    if (claimedTime > pauseTime) {
      throw OutputFolder.holds(file, "this run at %s, after --pause-at".formatted(time));
    }
    if (claimedTime < Math.min(pauseTime, endTime())) {
      warn(
          "'%s' holds this run at %s, and stays until the run is past that; 'simkit resume' would start there"
              .formatted(file, time));
    }
  }

  private boolean isOwn(Path file, CheckpointHeader stored) {
    try {
      return (resumed != null && Files.isSameFile(file, resumed.file))
          || (stored.endTime() == endTime()
              && !stored.recipe().isEmpty()
              && Recipe.read(file, stored.recipe())
                  .identity()
                  .equals(Objects.requireNonNull(recipe).identity()));
    } catch (IOException e) {
      throw new InputException(AtomicFile.cannotWrite(file, e), e);
    }
  }

  private long endTime() {
    return experiment.model().endTime().orElse(EventKey.NEVER);
  }

  private String runId() {
    String identity = Objects.requireNonNull(recipe).identity() + " to " + endTime();
    return Provenance.digest(identity.getBytes(StandardCharsets.UTF_8));
  }

  /** Makes the run, with the trace if there is one and any other reader of its lines. */
  public Report run(
      Simulation simulation,
      Function<Simulation, Report> runner,
      Optional<Consumer<TraceLine>> reader) {
    StoredTrace.Prefix prefix = resumed == null ? null : resumed.recipe.trace();
    Path path =
        request.trace != null ? request.trace : prefix == null ? null : Path.of(prefix.file());
    reader.ifPresent(simulation::trace);
    if (path == null) {
      return runner.apply(simulation);
    }
    trace = new TraceWriter(path, claimTrace(path, prefix), experiment.model().tick());
    return trace.record(
        request.checkpoint != null || resumed != null,
        lines ->
            runner.apply(
                simulation.trace(reader.map(other -> other.andThen(lines)).orElse(lines))));
  }

  /** Continues a file that starts as a checkpoint says, and any other only if it was named. */
  private StoredTrace claimTrace(Path path, StoredTrace.@Nullable Prefix prefix) {
    try {
      if (request.trace != null || Files.exists(path)) {
        locks.add(WriterLock.on(path));
      }
      StoredTrace stored = new StoredTrace(path);
      if (!(prefix != null && stored.skip(prefix)) && request.trace == null) {
        throw new InputException(
            "the trace '%s' %s; give --trace FILE for a file with only the rest, or for the place that it has moved to"
                .formatted(
                    path, Files.exists(path) ? "has changed since the checkpoint" : "is gone"));
      }
      if (Files.isRegularFile(path) || Files.isDirectory(path)) {
        AtomicFile.checkReplacing(path, TraceWriter.MARK, "a trace");
      }
      if (!request.overwrite) {
        stored.protect(seconds(startTime), seconds(endTime()));
      }
      return stored;
    } catch (IOException e) {
      throw new InputException(AtomicFile.cannotWrite(path, e), e);
    }
  }

  private BigDecimal seconds(long ticks) {
    return BigDecimal.valueOf(ticks)
        .divide(BigDecimal.valueOf(experiment.model().tick().perSecond()));
  }

  /** Writes the timeline, if one was asked for. */
  public void writeTimeline(ActivityLog log) {
    if (request.timeline != null) {
      TimelineFile.write(request.timeline, runId(), log, experiment);
    }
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
  public OptionalLong claimedTime() {
    return OptionalLong.of(claimedTime);
  }

  @Override
  public void written() {
    written = true;
    if (trace != null) {
      trace.checkpointed();
    }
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

  @Override
  public void close() {
    locks.forEach(WriterLock::close);
  }

  private static long ticks(String option, String duration, Tick tick) {
    return Settings.of(Map.of()).get(option, duration, tick::parse);
  }
}
