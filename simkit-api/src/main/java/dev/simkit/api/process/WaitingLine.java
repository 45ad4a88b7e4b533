package dev.simkit.api.process;

import dev.simkit.api.Counter;
import dev.simkit.api.Tally;
import dev.simkit.api.TimeWeighted;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The processes that wait for one thing, by priority and then in order of arrival. */
final class WaitingLine {
  /**
   * What a line reports.
   *
   * @param awaited words for what its processes wait for
   * @param waitSeconds of each process that got what it waited for, even at once
   * @param reneged those that left without it
   */
  record Figures(String awaited, TimeWeighted length, Tally waitSeconds, Counter reneged) {}

  // Not final, as the package's description explains.
  private ProcessHeap processes = new ProcessHeap(false);
  private @Nullable Figures figures;

  // The LP's lines that are not empty form a chain. Nothing else need refer to a deadlocked one.
  private @Nullable WaitingLine previousLine;
  @Nullable WaitingLine nextLine;

  WaitingLine(@Nullable Figures figures) {
    this.figures = figures;
  }

  boolean isEmpty() {
    return processes.isEmpty();
  }

  int size() {
    return processes.size();
  }

  SimProcess first() {
    return processes.first();
  }

  long firstPriority() {
    return processes.firstKey();
  }

  Stream<SimProcess> processes() {
    return processes.stream();
  }

  /** Returns words for what its processes wait for, unless that is a signal. */
  Optional<String> awaited() {
    return Optional.ofNullable(figures).map(Figures::awaited);
  }

  void join(SimProcess process, long arrival) {
    if (isEmpty()) {
      link(process.scheduler);
    }
    process.line = this;
    process.arrival = arrival;
    process.joinedAt = process.scheduler.now();
    processes.add(process, process.priority, arrival);
    noteLength();
  }

  /** Notes a process that had no need to wait. */
  void pass(SimProcess process) {
    if (figures != null && !process.isPreempted()) {
      figures.waitSeconds.add(0);
    }
  }

  /** Takes out the first process, which gets what it has waited for. */
  SimProcess serve() {
    SimProcess process = first();
    remove(process);
    if (figures != null && !process.isPreempted()) {
      figures.waitSeconds.add(
          process.scheduler.toSeconds(process.scheduler.now() - process.joinedAt));
    }
    return process;
  }

  void renege(SimProcess process) {
    remove(process);
    if (figures != null) {
      figures.reneged.increment();
    }
  }

  /** Moves a process whose priority has changed. */
  void reorder(SimProcess process) {
    processes.remove(process);
    processes.add(process, process.priority, process.arrival);
  }

  void remove(SimProcess process) {
    processes.remove(process);
    process.line = null;
    noteLength();
    if (isEmpty()) {
      unlink(process.scheduler);
    }
  }

  private void link(Scheduler scheduler) {
    nextLine = scheduler.firstLine;
    if (nextLine != null) {
      nextLine.previousLine = this;
    }
    scheduler.firstLine = this;
  }

  private void unlink(Scheduler scheduler) {
    if (previousLine == null) {
      scheduler.firstLine = nextLine;
    } else {
      previousLine.nextLine = nextLine;
    }
    if (nextLine != null) {
      nextLine.previousLine = previousLine;
    }
    previousLine = null;
    nextLine = null;
  }

  private void noteLength() {
    if (figures != null) {
      figures.length.set(size());
    }
  }
}
