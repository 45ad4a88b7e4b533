package dev.simkit.kernels.internal.checkpoint;

import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Lps;
import dev.simkit.kernels.internal.run.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Takes a run that has just been initialised to the state in a checkpoint. */
final class Restoration {
  private final Run run;
  private final InitialState initial;
  private final CheckpointFile.Source source;
  private final CheckpointHeader header;

  Restoration(
      Run run, InitialState initial, CheckpointFile.Source source, CheckpointHeader header) {
    this.run = run;
    this.initial = initial;
    this.source = source;
    this.header = header;
  }

  /** Reads all of the state without touching an LP, and returns why it does not fit, if so. */
  Optional<String> misfit() {
    try {
      read(false, event -> {});
      return Optional.empty();
    } catch (Misfit e) {
      return Optional.of(e.reason());
    }
  }

  void apply() {
    run.pending.clear();
    run.pastEnd.clear();
    if (header.history().lostPastEnd()) {
      run.losePastEnd();
    }
    long end = run.plan().endTime();
    try {
      read(
          true,
          event -> { // A timer counts on its wake-ups, even on those that an earlier end leaves
            // behind.
            (event.time() < end || event.isWakeUp() ? run.pending : run.pastEnd).add(event);
          });
    } catch (Misfit e) {
      throw source.refusal("its state is malformed (" + e.reason() + ")");
    }
    if (run.historyHash() != header.history().hash()) {
      throw source.refusal("its state is not that of its header");
    }
    if (end > header.endTime()) {
      Executor executor = new Executor(run.plan());
      Arrays.stream(run.lps()).forEach(lp -> Lps.moveEnd(lp, executor));
      IntStream.range(0, executor.outbox().size())
          .forEach(i -> run.pending.add(executor.outbox(), i));
    }
    Optional.ofNullable(header.endRequest()).ifPresent(run.timeline::requestEnd);
    run.timeline.setTime(header.time());
    run.log.restore(header.stretches(), header.processedEvents());
  }

  private void read(boolean applies, Consumer<EventCopy> events) {
    source.rewind();
    source.nextBlock();
    BitSet lpsRead = new BitSet();
    for (int section = 0; section < header.sections(); section++) {
      new SectionReader(run, initial, source, applies)
          .readSection(
              lpsRead,
              event -> {
                if (event.time() < header.time()) {
                  throw new Misfit("an event is in the past");
                }
                events.accept(event);
              });
    }
    if (lpsRead.cardinality() != header.lps()) {
      throw new Misfit("some LPs are missing");
    }
  }
}
