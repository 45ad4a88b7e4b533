package dev.simkit.kernels.internal.analysis;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Outbox;
import dev.simkit.kernels.internal.partition.EventLoad;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import dev.simkit.kernels.internal.state.StateRules;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sequential run that also enters each event in several {@link ProjectedSchedule}s. The first has
 * a worker for each LP, so its length is the critical path. An event's tag is its handle in {@link
 * CauseSteps}.
 */
final class AnalysisRun extends SequentialLoop {
  private final Calendar list;
  private final ProjectedSchedule unlimited;
  private final ProjectedSchedule[] schedules;
  private final CauseSteps causes;
  private final long[] finished; // of the current event, in each schedule
  private final long[] channelEvents;
  private long counted;
  private long lastEventTime;

  AnalysisRun(Run run, Calendar list, List<ProjectedSchedule> partitioned) {
    super(run, list);
    this.list = list;
    int lps = run.lps().length;

    unlimited = new ProjectedSchedule(lps, IntStream.range(0, lps).toArray());
    schedules =
        Stream.concat(Stream.of(unlimited), partitioned.stream()).toArray(ProjectedSchedule[]::new);
    causes = new CauseSteps(schedules.length);
    finished = new long[schedules.length];
    channelEvents = new long[run.plan().channels().count()];
  }

  /** Runs the model, and returns false if it was interrupted. */
  boolean run() {
    run.initialize(
        (events, index) -> {
          tag(events, index);
          list.add(events, index);
        });
    StateRules.check(run, false);
    return runStretch();
  }

  long criticalPathEvents() {
    return unlimited.steps();
  }

  EventLoad load() {
    return new EventLoad(unlimited.events, channelEvents, Math.max(1, lastEventTime));
  }

  @Override
  protected void observe(EventBlock events, int slot, Outbox sends) {
    causes.take((int) events.tag(slot), finished);
    if (events() > counted) { // The wake-up of a cancelled timer is no event.
      counted++;
      lastEventTime = events.time(slot);
      int sender = EventKey.sender(events.rank(slot));
      for (int i = 0; i < schedules.length; i++) {
        finished[i] = schedules[i].run(sender, events.target(slot), finished[i]);
      }
    }
    for (int i = 0; i < sends.size(); i++) {
      tag(sends, i);
    }
  }

  private void tag(EventBlock outbox, int index) {
    if (outbox.tag(index) != Channels.NONE) {
      channelEvents[(int) outbox.tag(index)]++;
    }
    outbox.setTag(index, causes.store(finished));
  }
}
