package dev.simkit.kernels.internal.analysis;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.Outbox;
import dev.simkit.kernels.internal.partition.EventLoad;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.StateRules;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sequential run that also enters each event in several {@link ProjectedSchedule}s. The first has
 * a worker for each LP, so its length is the critical path. An event's tag is its handle in {@link
 * CauseSteps}.
 */
final class AnalysisRun {
  /** The events between two checks of the interrupt flag. */
  private static final int BATCH = 1024;

  private final Run run;
  private final Executor executor;
  private final Calendar list = new Calendar();
  private final ProjectedSchedule unlimited;
  private final ProjectedSchedule[] schedules;
  private final CauseSteps causes;
  private final long[] finished; // of the current event, in each schedule
  private final long[] channelEvents;
  private long now;
  private long lastEventTime;

  AnalysisRun(Run run, List<ProjectedSchedule> partitioned) {
    this.run = run;
    int lps = run.lps().length;
    executor = new Executor(run.plan());
    unlimited = new ProjectedSchedule(lps, IntStream.range(0, lps).toArray());
    schedules =
        Stream.concat(Stream.of(unlimited), partitioned.stream()).toArray(ProjectedSchedule[]::new);
    causes = new CauseSteps(schedules.length);
    finished = new long[schedules.length];
    channelEvents = new long[run.plan().channels().count()];
  }

  /** Runs the model, and returns false if it was interrupted. */
  boolean run() {
    run.initialize(this::enqueue);
    StateRules.check(run.plan(), run.lps(), false);
    Arrays.stream(run.lps()).forEach(executor::adopt);
    while (list.size() > 0 && !Thread.currentThread().isInterrupted()) {
      runBatch();
      run.commitAll(executor.outputs());
      run.plan().progress().accept(now);
    }
    return list.size() == 0;
  }

  long criticalPathEvents() {
    return unlimited.steps();
  }

  EventLoad load() {
    return new EventLoad(unlimited.eventsByWorker(), channelEvents, Math.max(1, lastEventTime));
  }

  private void runBatch() {
    boolean succeeded = true;
    for (int n = 0; n < BATCH && succeeded && list.size() > 0; n++) {
      succeeded = execute(list.events(), list.poll());
      if (succeeded && list.size() > run.plan().maxEvents()) {
        throw run.tooManyEvents();
      }
    }
  }

  private boolean execute(EventBlock events, int slot) {
    int lp = events.target(slot);
    int sender = EventKey.sender(events.rank(slot));
    now = events.time(slot);
    causes.take((int) events.tag(slot), finished);
    long before = executor.events();
    boolean succeeded = executor.execute(run.lps()[lp], events, slot);
    if (executor.events() > before) { // The wake-up of a cancelled timer is no event.
      lastEventTime = now;
      for (int i = 0; i < schedules.length; i++) {
        finished[i] = schedules[i].run(sender, lp, finished[i]);
      }
    }
    Outbox outbox = executor.outbox();
    for (int i = 0; i < outbox.size(); i++) {
      enqueue(outbox, i);
    }
    outbox.truncate(0);
    return succeeded;
  }

  private void enqueue(EventBlock outbox, int index) {
    if (outbox.tag(index) != Channels.NONE) {
      channelEvents[(int) outbox.tag(index)]++;
    }
    outbox.setTag(index, causes.store(finished));
    list.add(outbox, index);
  }
}
