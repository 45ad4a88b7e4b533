package dev.simkit.kernels.internal.run;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Outbox;
import dev.simkit.kernels.internal.queue.EventList;

/** The sequential algorithm: takes the first event from one list, runs it, and adds its sends. */
public class SequentialLoop {
  /** The most events between two looks at whether to pause. */
  public static final int BATCH = 256;

  protected final Run run;
  protected final Executor executor;
  private final EventList list;
  private int peakEvents;
  private boolean reachedEnd;

  public SequentialLoop(Run run, EventList list) {
    this.run = run;
    this.list = list;
    executor = new Executor(run.plan());
    peakEvents = list.size();
  }

  /**
   * Runs the rest of the stretch. A pause ends that with the present instant, and returns false.
   */
  public final boolean runStretch() {
    boolean paused = false;
    while (!reachedEnd) {
      if (!paused && run.timeline.isPauseDue()) {
        paused = true;
        run.timeline.stopBefore(time() + 1);
      }
      runBatch(BATCH);
    }
    return !paused;
  }

  /** Returns whether it has found no more events in the stretch. */
  public final boolean hasReachedEnd() {
    return reachedEnd;
  }

  /** Returns the time of the last event that it ran, or the run's if that is later. */
  public final long time() {
    return Math.max(run.timeline.time(), executor.time());
  }

  /** Runs and commits up to this many events, and returns how many. */
  public final int runBatch(int most) {
    EventBlock events = list.events();
    long limit = run.plan().maxEvents();
    long until = run.timeline.until();
    int count = 0;
    boolean succeeded = true;
    for (int slot; succeeded && count < most && (slot = list.poll()) != EventList.NONE; count++) {
      if (events.time(slot) >= until) {
        list.add(events, slot);
        reachedEnd = true;
        break;
      }
      succeeded = execute(events, slot) && peakEvents <= limit;
    }
    run.commitAll(executor.outputs());
    if (peakEvents > limit) {
      throw run.tooManyEvents();
    }
    reachedEnd |= list.size() == 0;
    run.plan().progress().accept(time());
    return count;
  }

  private boolean execute(EventBlock events, int slot) {
    LpCore lp = run.lps()[events.target(slot)];
    executor.adopt(lp);
    boolean succeeded = executor.execute(lp, events, slot);
    Outbox outbox = executor.outbox();
    observe(events, slot, outbox);
    for (int i = 0; i < outbox.size(); i++) {
      list.add(outbox, i);
    }
    outbox.truncate(0);
    peakEvents = Math.max(peakEvents, list.size());
    return succeeded;
  }

  /** Sees each event or wake-up that has run, before its sends join the list. */
  protected void observe(EventBlock events, int slot, Outbox sends) {}

  public final long events() {
    return executor.events();
  }

  public final long peakEvents() {
    return peakEvents;
  }
}
