package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.run.Run;
import java.util.ArrayList;
import java.util.List;

/**
 * The central queue and every decision about it, for one thread at a time. Both architectures drive
 * it the same way: they exchange a batch that has run for one to run.
 */
final class CentralScheduler {
  private final Run run;
  private final Calendar queue;
  private final ElpOptions options;
  private final ElpStatistics meter;
  private final SafetyRule rule;
  private final EventCosts costs;
  private final CommitQueue ledger;
  private final SafeEventSearch search;
  private final InOrderLoop inOrder;
  private final ThreadCountTuner governor;
  private final List<EventBatch> claimed = new ArrayList<>();
  private int stretch = 1;
  private boolean mayHaveMore = true;
  private boolean started;
  private long lastExchangeNanos;

  // What the present exchange has finished, and the part of that time spent within the exchange.
  private int events;
  private long workNanos;
  private long ownWorkNanos;

  CentralScheduler(Run run, Calendar queue, ElpOptions options, int threads, ElpStatistics meter) {
    this.run = run;
    this.queue = queue;
    this.options = options;
    this.meter = meter;
    PathLookahead table = new PathLookahead(run.plan().channels(), options.tableWidth(), meter);
    rule = new SafetyRule(table, run.lps().length);
    costs = new EventCosts(run.lps(), options.heavyNanos());
    ledger = new CommitQueue(run, queue);
    search = new SafeEventSearch(run, queue, rule, costs, ledger, options);
    inOrder = new InOrderLoop(run, queue, meter);
    // Threads that take turns on a core would each count the other's time as their own work.
    int cores = Math.max(2, Runtime.getRuntime().availableProcessors());
    governor =
        new ThreadCountTuner(
            options.adaptive() ? Math.min(threads, cores) : threads, options.heavyNanos());
  }

  EventBatch newBatch() {
    return new EventBatch(run, options.batch());
  }

  int activeThreads() {
    return governor.active();
  }

  boolean isDone() {
    return (queue.size() == 0 && claimed.isEmpty()) || brokeEventLimit();
  }

  boolean brokeEventLimit() {
    return ledger.brokeEventLimit();
  }

  /** Returns false if nothing more can be claimed until a batch comes in. */
  boolean mayHaveMore() {
    return mayHaveMore;
  }

  /**
   * Takes in a batch that has run, unless it is empty, and leaves in it the next events to run.
   *
   * @param wantsMore false to hand the batch in and no more
   * @return whether any event finished or was claimed
   */
  boolean exchange(EventBatch batch, boolean wantsMore) {
    long start = System.nanoTime();
    if (!started) {
      started = true;
      lastExchangeNanos = start;
    }
    events = 0;
    workNanos = 0;
    ownWorkNanos = 0;
    mayHaveMore = true;
    if (!batch.isEmpty()) {
      takeIn(batch);
    }
    if (wantsMore && !isDone()) {
      advance(batch);
    }
    account(start, System.nanoTime());
    return events > 0 || !batch.isEmpty();
  }

  private void takeIn(EventBatch batch) {
    EventBlock block = batch.events();
    for (int i = 0; i < batch.size(); i++) {
      rule.release(block.target(i));
      if (i < batch.finished()) {
        costs.learn(block, i, batch.nanosOf(i));
        workNanos += batch.nanosOf(i);
        ledger.add(block, i, batch.sendsOf(i));
      } else {
        queue.add(block, i);
      }
    }
    events = batch.finished();
    meter.ranInParallel(
        events, batch.modelEvents(), workNanos, options.workersAmong(activeThreads()));
    ledger.collect(batch.executor());
    batch.clear();
    claimed.remove(batch);
    commit();
  }

  private void advance(EventBatch batch) {
    if (activeThreads() > 1 && !ledger.isFull()) {
      search(batch);
    } else if (!claimed.isEmpty()) {
      mayHaveMore = false;
    } else if (ledger.size() > 0) {
      long before = search.modelEvents();
      search.catchUp();
      afterSearch(before);
    } else {
      runStretch();
    }
  }

  private void search(EventBatch batch) {
    long before = search.modelEvents();
    int workers = options.workersAmong(activeThreads());
    mayHaveMore = search.fill(batch, claimed, Math.max(1, workers - claimed.size()));
    if (!batch.isEmpty()) {
      claimed.add(batch);
    }
    if (!batch.isEmpty() || search.ranOnTheSpot() > 0) {
      meter.foundSafeEvent();
    }
    if (!mayHaveMore) {
      meter.foundNoSafeEvent(Math.max(0, workers - claimed.size()));
    }
    afterSearch(before);
  }

  private void afterSearch(long modelEventsBefore) {
    if (search.ranOnTheSpot() > 0) {
      events += search.ranOnTheSpot();
      ownWorkNanos = search.nanosOnTheSpot();
      meter.countSequential(search.modelEvents() - modelEventsBefore);
      commit();
    }
  }

  private void runStretch() {
    long start = System.nanoTime();
    int ran = inOrder.run(stretch);
    ownWorkNanos = System.nanoTime() - start;
    events += ran;
    ledger.restart();
    long fitting = ran * SafeEventSearch.BUDGET_NANOS / (ownWorkNanos + 1);
    stretch = (int) Math.min(InOrderLoop.LONGEST_STRETCH, fitting + 1);
  }

  private void commit() {
    meter.held((long) queue.size() + ledger.size());
    ledger.commit(claimed);
  }

  private void account(long start, long end) {
    long own = Math.min(ownWorkNanos, end - start); // an estimate, where events were not all timed
    meter.ranSequentially(own);
    meter.scheduled(end - start - own);
    meter.wereActive(activeThreads(), end - lastExchangeNanos);
    if (options.adaptive()) {
      governor.observe(end - lastExchangeNanos, events, workNanos + own);
    }
    lastExchangeNanos = end;
  }
}
