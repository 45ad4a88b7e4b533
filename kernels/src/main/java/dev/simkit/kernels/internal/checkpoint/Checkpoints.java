package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.CheckpointPlan;
import dev.simkit.kernels.internal.io.AtomicFile;
import dev.simkit.kernels.internal.io.BinaryWriter;
import dev.simkit.kernels.internal.io.WriterLock;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.StateRules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run's checkpoints: the one that it resumes, and those that it writes. */
public final class Checkpoints {
  /** The processes that each hold a part of a run. */
  public interface Processes {
    Processes ALONE =
        new Processes() {
          @Override
          public int count() {
            return 1;
          }

          @Override
          public boolean isRoot() {
            return true;
          }

          @Override
          public void collect(
              Consumer<Consumer<BinaryWriter>> producer, Consumer<BinaryWriter> sink) {
            producer.accept(sink);
          }
        };

    int count();

    /** Returns whether this is the process that writes the file. */
    boolean isRoot();

    /** Has every process produce its blocks. The root's sink gets them all, process by process. */
    void collect(Consumer<Consumer<BinaryWriter>> producer, Consumer<BinaryWriter> sink);
  }

  private final Run run;
  private final Processes processes;
  private final CheckpointPlan plan;
  private final @Nullable InitialState initial;
  private long savedAtNanos;

  /** Whether the plan's file is locked, by {@link #locked} or by the client. */
  private boolean holdsLock;

  /** The checkpoint that the run is being repeated up to, or null. */
  private @Nullable CheckpointHeader replayed;

  /**
   * Whether that is only because of a new end time, which may rightly change the events before it.
   */
  private boolean replaysForNewEnd;

  /**
   * Looks at a whole run that has just been initialised, and resumes it if its plan says so.
   *
   * @throws ModelException if it is to write checkpoints, but has state that cannot be stored
   * @throws InputException for a checkpoint that cannot be resumed, or a file that cannot be
   *     written
   */
  public Checkpoints(Run run, Processes processes) {
    this.run = run;
    this.processes = processes;
    plan = run.plan().checkpoints();
    initial = run.plan().mayBeSaved() || plan.resumed() != null ? new InitialState(run) : null;
    if (plan.file() != null) {
      requireStorable();
    }
    if (plan.resumed() != null) {
      resume(plan.resumed());
    }
    holdsLock = !processes.isRoot() || plan.client().claimedTime().isPresent();
    if (plan.file() != null && processes.isRoot()) {
      Path file = plan.file();
      locked(
          () -> {
            CheckpointFile.checkPlace(file);
            return file;
          });
    }
    savedAtNanos =
        System.nanoTime()
            - (plan.resumed() != null && plan.resumed().equals(plan.file())
                ? 0
                : plan.everyNanos());
  }

  /**
   * Does work during which no other run may write the plan's file. A paused run is never closed, so
   * it cannot keep the lock between its steps.
   */
  public <T> T locked(Supplier<T> work) {
    if (plan.file() == null || holdsLock) {
      return work.get();
    }
    WriterLock lock = WriterLock.on(plan.file());
    try (lock) {
      holdsLock = true;
      return work.get();
    } finally {
      holdsLock = false;
    }
  }

  private void resume(Path file) {
    InitialState built = Objects.requireNonNull(initial);
    try (CheckpointFile.Source source = new CheckpointFile.Source(file)) {
      CheckpointHeader header = CheckpointHeader.read(source);
      Optional<String> conflict = header.conflictWith(run.plan());
      if (conflict.isPresent()) {
        throw source.refusal(conflict.get());
      }

      Restoration restoration = new Restoration(run, built, source, header);
      // The commands have a checksum of the whole class path.
      boolean codeIsKnown =
          !header.recipe().isEmpty() && plan.client() != CheckpointPlan.NONE.client();
      Optional<String> change =
          header.identity().difference(built.identity(), codeIsKnown).or(plan.client()::staleness);
      Optional<String> tie = header.tieToEnd(run.plan());
      Optional<String> misfit =
          change.or(() -> tie).or(() -> doubt(header, built)).or(restoration::misfit);
      if (misfit.isPresent()) {
        warn(
            "'%s' resumes by its recipe, which repeats the run up to %s, because %s"
                .formatted(file, header.tick().format(header.time()), misfit.get()));
        replayed = header;
        replaysForNewEnd = change.isEmpty() && tie.isPresent();
        return;
      }

      restoration.apply();
      run.mute(false);
    }
  }

  /** Returns why state that fits the classes might still not give the unbroken run's answer. */
  private Optional<String> doubt(CheckpointHeader header, InitialState built) {
    if (header.identity().valuesHash() != built.identity().valuesHash()
        && (header.endTime() == run.plan().endTime() || !run.plan().model().allowsLaterEnd())) {
      return Optional.of("the LPs start with other values");
    }
    Collection<String> comparisons =
        header.identity().coversStatics() ? List.of() : run.code().comparedTypes().values();
    return Stream.concat(StateRules.hazards(run).stream(), comparisons.stream()).findFirst();
  }

  /** Returns the time up to which the run must be repeated, before {@link #endReplay}. */
  public OptionalLong replayTime() {
    return replayed == null ? OptionalLong.empty() : OptionalLong.of(replayed.time());
  }

  /** Checks that the repeated run has had the events of the stored one. */
  public void endReplay() {
    CheckpointHeader header = Objects.requireNonNull(replayed);
    if (run.historyHash() != header.history().hash()) {
      String time = header.tick().format(header.time());
      if (!replaysForNewEnd) {
        throw new InputException(
            "cannot resume from '%s': the model has changed, and no longer has the same events up to %s"
                .formatted(plan.resumed(), time));
      }
      if (run.plan().trace() != null) {
        throw new InputException(
            "cannot continue the trace of '%s': with this end time, the model has other events before %s; run it anew"
                .formatted(plan.resumed(), time));
      }
    }
    replayed = null;
    run.mute(false);
    run.log.closeStretch();
  }

  /** Writes a periodic checkpoint if one is due. A failure is no reason to give up the run. */
  public void saveIfDue() {
    if (plan.everyNanos() > 0 && System.nanoTime() - savedAtNanos >= plan.everyNanos()) {
      saveAsPlanned(true);
    }
  }

  /**
   * Writes the checkpoint that the plan asks for, if it does, within {@link #locked}.
   *
   * @param dispensable whether a failure is only a warning, as the run goes on or has its results
   */
  public void saveAsPlanned(boolean dispensable) {
    Path file = plan.file();
    if (file == null) {
      return;
    }
    if (replayed != null) {
      warn(
          "no checkpoint was written, as the run had not yet caught up with the one that it resumes");
      return;
    }
    try {
      write(file, run.isFinished());
      if (processes.isRoot()) {
        plan.client().written();
      }
    } catch (UncheckedIOException e) {
      if (!dispensable) {
        throw e;
      }
      warn(e.getMessage() + "; any earlier checkpoint is still there");
    }
    savedAtNanos = System.nanoTime();
  }

  /** Writes a checkpoint that the program asks for. */
  public void save(Path file) {
    try {
      WriterLock lock = WriterLock.take(file);
      try (lock) {
        write(file, true);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFile.cannotWrite(file, e), e);
    }
  }

  /**
   * Writes a checkpoint to a locked file. Every process calls this at the same point of the run.
   *
   * @param goesBack whether to replace a later one, which a repeated job must first catch up with
   */
  private void write(Path file, boolean goesBack) {
    requireStorable();
    InitialState built = Objects.requireNonNull(initial);
    List<CheckpointHeader.History> parts = new ArrayList<>();
    processes.collect(
        sink -> sink.accept(CheckpointHeader.History.of(run).writeTo(new BinaryWriter())),
        block -> parts.add(CheckpointHeader.History.read(new CheckpointFile.Block(block.array()))));
    Consumer<Consumer<BinaryWriter>> section =
        sink ->
            new SectionWriter(run, built, sink)
                .writeSection()
                .ifPresent(
                    reason ->
                        warn(
                            reason
                                + "; so it has only its recipe, and resuming will repeat the run"));
    long storedTime = plan.client().claimedTime().orElse(0);
    boolean isBehind = run.timeline.time() < storedTime;
    if (!processes.isRoot() || (isBehind && !goesBack)) {
      processes.collect(section, block -> {});
      return;
    }
    if (isBehind) {
      warn(
          "'%s' held this run at %s, and now has an earlier time"
              .formatted(file, run.plan().model().tick().format(storedTime)));
    }
    CheckpointFile.write(
        file,
        sink -> {
          CheckpointHeader.History history =
              parts.stream().reduce(CheckpointHeader.History::plus).orElseThrow();
          sink.accept(
              CheckpointHeader.of(
                      run, plan.client().recipe(), history, built.identity(), processes.count())
                  .toBlock());
          processes.collect(section, sink);
        });
  }

  private void requireStorable() {
    StateRules.refuse(StateRules.hazards(run));
    Optional<String> refusal = Objects.requireNonNull(initial).refusal();
    if (refusal.isPresent() && plan.client().needsState()) {
      throw new ModelException(refusal.get());
    }
  }

  private void warn(String warning) {
    run.warn(warning);
    plan.client().warn(warning);
  }
}
