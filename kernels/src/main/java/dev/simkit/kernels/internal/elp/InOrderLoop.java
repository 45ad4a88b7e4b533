package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Outbox;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;

/** Runs events straight from the queue, with no checks, while no other thread runs any. */
final class InOrderLoop {
  /** The most events between two checks of the clock or the interrupt flag. */
  static final int MAX_EVENTS_PER_CALL = 256;

  private final Run run;
  private final Calendar queue;
  private final ElpStatistics stats;
  private final Executor executor;

  InOrderLoop(Run run, Calendar queue, ElpStatistics stats) {
    this.run = run;
    this.queue = queue;
    this.stats = stats;
    executor = new Executor(run.plan());
  }

  /** Runs and commits up to this many events, of which there must be one; returns how many. */
  int run(int maxEvents) {
    LpCore[] lps = run.lps();
    EventBlock events = queue.events();
    Outbox outbox = executor.outbox();
    long limit = run.plan().maxEvents();
    long eventsBefore = executor.events();
    long time = 0;
    int peak = 0;
    int count = 0;
    for (boolean ok = true; ok && count < maxEvents && queue.size() > 0; count++) {
      int slot = queue.poll();
      time = events.time(slot);
      LpCore lp = lps[events.target(slot)];
      executor.adopt(lp);
      ok = executor.execute(lp, events, slot);
      for (int i = 0; i < outbox.size(); i++) {
        queue.add(outbox, i);
      }
      outbox.truncate(0);
      peak = Math.max(peak, queue.size());
      ok &= peak <= limit;
    }
    run.commitAll(executor.outputs());
    if (peak > limit) {
      throw run.tooManyEvents();
    }
    stats.countSequential(executor.events() - eventsBefore);
    stats.notePending(peak);
    run.plan().progress().accept(time);
    return count;
  }
}
