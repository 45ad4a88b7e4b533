package dev.simkit.kernels.internal.cel;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Outbox;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.run.Run;

/** The sequential algorithm. */
final class EventLoop {
  /** The events between two checks of the interrupt flag. */
  private static final int BATCH = 256;

  private final Run run;
  private final LpCore[] lps;
  private final EventList list;
  private final Executor executor;
  private int peakEvents;

  EventLoop(Run run, EventList list) {
    this.run = run;
    this.lps = run.lps();
    this.list = list;
    executor = new Executor(run.plan());
    run.initialize(list::add);
    peakEvents = list.size();
    for (LpCore lp : lps) {
      executor.adopt(lp);
    }
  }

  boolean isDone() {
    return list.size() == 0;
  }

  /** Runs some events, of which there must be one, and returns the time of the last. */
  long runBatch() {
    EventBlock events = list.events();
    Outbox outbox = executor.outbox();
    long time = 0;
    for (int n = 0, slot; n < BATCH && (slot = list.poll()) != EventList.NONE; n++) {
      time = events.time(slot);
      boolean succeeded = executor.execute(lps[events.target(slot)], events, slot);
      for (int i = 0; i < outbox.size(); i++) {
        list.add(outbox, i);
      }
      outbox.truncate(0);
      if (!succeeded || list.size() > run.plan().maxEvents()) {
        break;
      }
      peakEvents = Math.max(peakEvents, list.size());
    }
    run.commitAll(executor.outputs());
    if (list.size() > run.plan().maxEvents()) {
      throw run.tooManyEvents();
    }
    return time;
  }

  long events() {
    return executor.events();
  }

  int peakEvents() {
    return peakEvents;
  }
}
