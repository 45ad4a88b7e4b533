package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.SequentialLoop;
import dev.simkit.kernels.internal.run.WorkerCountTuner;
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
  private final ElpStatistics stats;
  private final SafetyRule rule;
  private final EventCosts costs;
  private final CommitQueue commits;
  private final SafeEventSearch search;
  private final SequentialLoop inOrder;
  private final WorkerCountTuner tuner;
  private final List<EventBatch> claimed = new ArrayList<>();
  private int sequentialLength = 1;
  private boolean mayHaveMore = true;
  private boolean started;
  private long eventsRun;

  /** Any thread may set it; it publishes nothing else. */
  private volatile boolean pauseRequested;

  private long lastExchangeNanos;

  /** The time that the active threads have spent outside events, on average. */
  private long meanIdleNanos;

  // What the present exchange has finished, and the part of that time spent within the exchange.
  private int events;
  private long workNanos;
  private long ownWorkNanos;

  CentralScheduler(Run run, Calendar queue, ElpOptions options, int threads, ElpStatistics stats) {
    this.run = run;
    this.queue = queue;
    this.options = options;
    this.stats = stats;
    PathLookahead table = new PathLookahead(run.plan().channels(), options.tableWidth(), stats);
    rule = new SafetyRule(table, run.lps().length);
    costs = new EventCosts(run.lps(), options.heavyNanos());
    commits = new CommitQueue(run, queue);
    search = new SafeEventSearch(run, queue, rule, costs, commits, options);
    inOrder = new SequentialLoop(run, queue);
    // Threads that take turns on a core would each count the other's time as their own work.
    int cores = Math.max(2, Runtime.getRuntime().availableProcessors());
    tuner =
        WorkerCountTuner.inPlace(
            options.adaptive() ? Math.min(threads, cores) : threads, options.adaptive());
  }

  EventBatch newBatch() {
    return new EventBatch(run, options.batch());
  }

  int activeThreads() {
    return tuner.active();
  }

  boolean isDone() {
    return (claimed.isEmpty() && firstUnfinishedTime() >= run.timeline.until())
        || isOverEventLimit();
  }

  /** Ends the stretch just after the latest event that has been claimed. */
  void requestPause() {
    pauseRequested = true;
  }

  private long firstUnfinishedTime() {
    int first = queue.peek();
    long time = first == EventList.NONE ? EventKey.NEVER : queue.events().time(first);
    for (int i = 0; i < claimed.size(); i++) {
      time = Math.min(time, claimed.get(i).events().time(0));
    }
    return time;
  }

  boolean isOverEventLimit() {
    return commits.isOverEventLimit();
  }

  /** Returns false if nothing more can be claimed until a batch comes in. */
  boolean mayHaveMore() {
    return mayHaveMore;
  }

  /**
   * Accepts a batch that has run, unless it is empty, and leaves in it the next events to run.
   *
   * @param wantsMore false to return the batch without claiming more events
   * @return whether any event finished or was claimed
   */
  boolean exchange(EventBatch batch, boolean wantsMore) {
    long start = System.nanoTime();
    if (!started) {
      started = true;
      lastExchangeNanos = start;
      tuner.start(start, () -> meanIdleNanos);
      run.horizon.start(run.timeline.time(), activeThreads(), start);
    }
    if (pauseRequested) {
      run.timeline.stopBefore(Math.max(inOrder.time(), search.latestTime) + 1);
    }
    events = 0;
    workNanos = 0;
    ownWorkNanos = 0;
    mayHaveMore = true;
    if (!batch.isEmpty()) {
      acceptFinished(batch);
    }
    if (wantsMore && !isDone()) {
      search.horizon =
          Math.min(
              run.timeline.until(), run.horizon.advance(firstUnfinishedTime(), eventsRun, start));
      advance(batch);
      mayHaveMore |= claimed.isEmpty(); // With all work in, the horizon moves on.
    }
    eventsRun += events;
    recordTimes(start, System.nanoTime());
    return events > 0 || !batch.isEmpty();
  }

  private void acceptFinished(EventBatch batch) {
    EventBlock block = batch.events();
    for (int i = 0; i < batch.size(); i++) {
      rule.release(block.target(i));
      if (i < batch.finished()) {
        costs.record(block, i, batch.nanosOf(i));
        workNanos += batch.nanosOf(i);
        commits.add(block, i, batch.sendsOf(i));
      } else {
        queue.add(block, i);
      }
    }
    events = batch.finished();
    stats.ranInParallel(
        events, batch.modelEvents(), workNanos, options.workersAmong(activeThreads()));
    commits.collect(batch.executor);
    batch.clear();
    claimed.remove(batch);
    commit();
  }

  private void advance(EventBatch batch) {
    if (activeThreads() > 1 && !commits.isFull()) {
      search(batch);
    } else if (!claimed.isEmpty()) {
      mayHaveMore = false;
    } else if (commits.size() > 0) {
      long before = search.modelEvents();
      search.catchUp();
      afterSearch(before);
    } else {
      runSequentially();
    }
  }

  private void search(EventBatch batch) {
    long before = search.modelEvents();
    int workers = options.workersAmong(activeThreads());
    mayHaveMore = search.fill(batch, claimed, Math.max(1, workers - claimed.size()));
    if (!batch.isEmpty()) {
      claimed.add(batch);
    }
    if (!batch.isEmpty() || search.ranInline > 0) {
      stats.searches++;
      stats.successfulSearches++;
    }
    if (!mayHaveMore) {
      // Each worker left idle would fail if it made a search of its own.
      stats.searches += Math.max(0, workers - claimed.size());
    }
    afterSearch(before);
  }

  private void afterSearch(long modelEventsBefore) {
    if (search.ranInline > 0) {
      events += search.ranInline;
      ownWorkNanos = search.inlineNanos;
      stats.sequentialEvents += search.modelEvents() - modelEventsBefore;
      commit();
    }
  }

  private void runSequentially() {
    long start = System.nanoTime();
    long eventsBefore = inOrder.events();
    int ran = inOrder.runBatch(sequentialLength);
    ownWorkNanos = System.nanoTime() - start;
    events += ran;
    stats.sequentialEvents += inOrder.events() - eventsBefore;
    stats.notePending(inOrder.peakEvents());
    commits.restart();
    long fitting = ran * SafeEventSearch.BUDGET_NANOS / (ownWorkNanos + 1);
    sequentialLength = (int) Math.min(SequentialLoop.BATCH, fitting + 1);
  }

  private void commit() {
    stats.notePending((long) queue.size() + commits.size());
    commits.commit(claimed);
  }

  private void recordTimes(long start, long end) {
    long own = Math.min(ownWorkNanos, end - start); // an estimate, where events were not all timed
    stats.sequentialNanos += own;
    stats.searchNanos += end - start - own;
    stats.extraThreadNanos += (end - lastExchangeNanos) * (activeThreads() - 1);
    meanIdleNanos += end - lastExchangeNanos - (workNanos + own) / activeThreads();
    tuner.wantsChange(end, eventsRun, 0);
    lastExchangeNanos = end;
  }
}
