package dev.simkit.kernels.internal.elp;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Output;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.run.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Commits events in event order, whatever the order in which they finished. Trace lines, failures
 * and the count of pending events thus follow the sequential run exactly.
 */
final class CommitQueue {
  /** The most events that may finish before earlier ones; at this many, running ahead stops. */
  static final int CAPACITY = 4096;

  private static final int EVENTS_BETWEEN_PROGRESS = 256;

  /** An output, numbered to keep the lines of one event as written. */
  private record Entry(Output output, long number) {}

  private final Run run;
  private final Calendar queue;
  private final Calendar finished = Calendar.heapOnly(); // each tag is the event's sends
  private final PriorityQueue<Entry> outputs =
      new PriorityQueue<>(
          Comparator.comparing(Entry::output, Output.ORDER).thenComparingLong(Entry::number));
  private final List<Output> due = new ArrayList<>();
  private @Nullable Output firstFailure;
  private long entries;
  private long pending; // in the sequential run, after the last committed event
  private int sinceProgress;

  CommitQueue(Run run, Calendar queue) {
    this.run = run;
    this.queue = queue;
    restart();
  }

  /** Resumes after sequential running, when the queue holds all that is pending. */
  void restart() {
    pending = queue.size();
  }

  int size() {
    return finished.size();
  }

  /** Returns whether running further ahead would break a bound on memory. */
  boolean isFull() {
    return finished.size() >= CAPACITY || queue.size() > run.plan().maxEvents();
  }

  boolean isOverEventLimit() {
    return pending > run.plan().maxEvents();
  }

  /** Returns whether an event comes after a known failure, so that it must not run. */
  boolean followsFailure(EventBlock events, int index) {
    return firstFailure != null && isAtOrBefore(firstFailure, events, index);
  }

  /** Notes an event that has run, overwriting its tag. */
  void add(EventBlock events, int index, int sends) {
    events.setTag(index, sends);
    finished.add(events, index);
  }

  /** Empties an executor: its sends go to the queue, and its outputs wait for their turn. */
  void collect(Executor executor) {
    Outbox outbox = executor.outbox();
    for (int i = 0; i < outbox.size(); i++) {
      queue.add(outbox, i);
    }
    outbox.truncate(0);
    if (!executor.outputs().isEmpty()) {
      executor.outputs().forEach(this::keep);
      executor.outputs().clear();
    }
  }

  private void keep(Output output) {
    outputs.add(new Entry(output, entries++));
    if (output.failure() != null
        && (firstFailure == null || Output.ORDER.compare(output, firstFailure) < 0)) {
      firstFailure = output;
    }
  }

  /**
   * Commits the finished events that precede all those in the queue and in the claimed batches.
   *
   * @throws ModelException if one of them failed
   */
  void commit(List<EventBatch> claimed) {
    EventBlock earliest = queue.events();
    int first = queue.peek();
    for (int i = 0; i < claimed.size(); i++) {
      EventBlock batch = claimed.get(i).events();
      if (first == EventList.NONE || batch.precedes(0, earliest, first)) {
        earliest = batch;
        first = 0;
      }
    }
    while (finished.size() > 0 && !isOverEventLimit()) {
      int slot = finished.peek();
      if (first != EventList.NONE && earliest.precedes(first, finished.events(), slot)) {
        return;
      }
      finished.remove(slot);
      commit(finished.events(), slot);
    }
  }

  private void commit(EventBlock events, int index) {
    while (!outputs.isEmpty() && isAtOrBefore(outputs.element().output, events, index)) {
      due.add(outputs.remove().output);
    }
    if (!due.isEmpty()) {
      run.commitAll(due);
    }
    pending += events.tag(index) - 1;
    if (++sinceProgress == EVENTS_BETWEEN_PROGRESS || pending == 0) {
      sinceProgress = 0;
      run.plan().progress().accept(events.time(index));
    }
  }

  private static boolean isAtOrBefore(Output output, EventBlock events, int index) {
    return EventKey.compare(
            output.time(),
            output.rank(),
            output.serial(),
            events.time(index),
            events.rank(index),
            events.serial(index))
        <= 0;
  }
}
