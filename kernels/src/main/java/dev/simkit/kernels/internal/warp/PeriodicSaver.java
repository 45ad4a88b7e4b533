package dev.simkit.kernels.internal.warp;

import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Outbox;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.SentIdentity;
import dev.simkit.kernels.internal.state.StateCopy;
import dev.simkit.kernels.internal.state.StateSaver;
import java.util.Arrays;

/**
 * What the LPs of one worker that are saved periodically have in common: the means to copy them and
 * to run their events again, and its cost.
 */
final class PeriodicSaver {
  /** A rollback that takes as long as this many events is no reason for less optimism. */
  private static final int USUAL_ROLLBACK_EVENTS = 256;

  final StateSaver saver;
  final History history;
  private final Run run;
  private final Executor executor;
  private final Executor coasting;
  private final int fixedInterval;
  private final int maxInterval;
  private final long[] expected = new long[Lps.SAVED_WORDS];
  private final long[] actual = new long[Lps.SAVED_WORDS];
  final SentIdentity sentIdentity;

  /** The real time spent in copying and restoring. Another thread may read a stale value. */
  long nanos;

  long copies;
  long coastedEvents;

  /** The time that large rollbacks have taken, as a number of events. */
  long wastedEvents;

  PeriodicSaver(WarpContext context, StateSaver saver, History history, Executor executor) {
    this.saver = saver;
    this.history = history;
    this.executor = executor;
    run = context.run;
    sentIdentity = new SentIdentity(executor, run);
    coasting = new Executor(run.plan());
    fixedInterval = context.options.savingInterval();
    // An LP mostly keeps one or two logs, so together they stay within half of the event limit.
    maxInterval =
        (int)
            Math.max(
                1, Math.min(1 << 20, run.plan().maxEvents() / 4 / Math.max(1, run.lps().length)));
  }

  int interval(SavingInterval tuned, int eventsSince) {
    return fixedInterval > 0 ? fixedInterval : Math.min(maxInterval, tuned.best(eventsSince));
  }

  /**
   * Restores a copy and coasts forward: runs the events since then again, and drops what they send,
   * which stands from their first run. The LP's built-in state must have been rolled back already.
   * Returns the real time that it took.
   */
  long restore(LpCore lp, StateCopy copy, Outbox events, SavingInterval tuned) {
    long start = System.nanoTime();
    Lps.save(lp, expected, 0);
    copy.restore();
    long restored = System.nanoTime();
    coasting.adopt(lp);
    for (int i = 0; i < events.size(); i++) {
      coasting.execute(lp, events, i);
      coasting.outbox().truncate(0);
      coasting.outputs().clear();
    }
    executor.adopt(lp);
    Lps.save(lp, actual, 0);
    if (!Arrays.equals(expected, actual)) {
      throw new ModelException(
          run.plan().model().name(Lps.id(lp))
              + " did something else when its events ran again after a rollback, so it depends on more than its own state; 'simkit check' finds the cause");
    }
    long end = System.nanoTime();
    coastedEvents += events.size();
    tuned.coasted(end - restored, events.size());
    wastedEvents += Math.max(0, tuned.eventsIn(end - start) - USUAL_ROLLBACK_EVENTS);
    return end - start;
  }
}
