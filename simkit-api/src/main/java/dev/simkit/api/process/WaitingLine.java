package dev.simkit.api.process;

import dev.simkit.api.Counter;
import dev.simkit.api.Tally;
import dev.simkit.api.TimeWeighted;
import org.jspecify.annotations.Nullable;

/** The processes that wait for one thing, by priority and then in order of arrival. */
final class WaitingLine {
  /**
   * What a line reports.
   *
   * @param waitSeconds of each process that got what it waited for, even at once
   * @param reneged those that left without it
   */
  record Figures(TimeWeighted length, Tally waitSeconds, Counter reneged) {}

  private final ProcessHeap processes = new ProcessHeap(false);
  private final @Nullable Figures figures;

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

  void join(SimProcess process, long arrival) {
    process.line = this;
    process.arrival = arrival;
    process.joinedAt = process.scheduler.now();
    processes.add(process, process.priority, arrival);
    noteLength();
  }

  /** Notes a process that had no need to wait. */
  void pass() {
    if (figures != null) {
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

  private void remove(SimProcess process) {
    processes.remove(process);
    process.line = null;
    noteLength();
  }

  private void noteLength() {
    if (figures != null) {
      figures.length.set(size());
    }
  }
}
