package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.run.Run;
import java.util.List;

/**
 * Goes through the front of the queue in event order. It claims the heavy safe events for a batch,
 * runs the light ones inline, and skips the unsafe ones, which then go back into the queue.
 */
final class SafeEventSearch {
  /** The work that one search takes on: far more than the cost of the lock. */
  static final long BUDGET_NANOS = 400_000;

  private static final int MAX_RUN_INLINE = 256;

  /** Reading the clock costs as much as a light event. A prime seldom matches a model's cycle. */
  private static final int LIGHT_EVENTS_PER_TIMING = 13;

  private final LpCore[] lps;
  private final Calendar queue;
  private final SafetyRule rule;
  private final EventCosts costs;
  private final CommitQueue commits;
  private final ElpOptions options;
  private final Executor executor;
  private final EventBlock skipped;
  private final boolean[] heldBySkipping;
  private int skips;
  private int limit = 1; // the current limit on a batch's size
  private int untilTiming;

  /** It takes no event at or after this time. */
  long horizon;

  /** The time of the latest event that it has run or claimed. */
  long latestTime;

  // What the last search ran inline, and about how long that took.
  int ranInline;
  long inlineNanos;

  SafeEventSearch(
      Run run,
      Calendar queue,
      SafetyRule rule,
      EventCosts costs,
      CommitQueue commits,
      ElpOptions options) {
    this.lps = run.lps();
    this.queue = queue;
    this.rule = rule;
    this.costs = costs;
    this.commits = commits;
    this.options = options;
    executor = new Executor(run.plan());
    skipped = new EventBlock(options.searchDepth());
    heldBySkipping = new boolean[options.searchDepth()];
  }

  /**
   * Looks for safe events beside the claimed batches, to fill an empty one.
   *
   * @param waitingWorkers the workers that are waiting for events, this batch's included
   * @return false if another search would find nothing until an event finishes
   */
  boolean fill(EventBatch batch, List<EventBatch> claimed, int waitingWorkers) {
    begin();
    rule.begin(claimed);
    long claimedNanos = 0;
    int slot = nextSafe();
    while (slot != EventList.NONE
        && batch.size() < limit
        && hasBudget(claimedNanos)
        && !commits.isFull()) {
      claimedNanos += take(slot, batch);
      slot = nextSafe();
    }
    putBackSkipped();
    if (slot == EventList.NONE) {
      return returnSurplus(batch, waitingWorkers);
    }
    if (waitingWorkers == 1 && batch.size() == limit) {
      limit = Math.min(options.batch(), limit + 1);
    }
    return true;
  }

  /**
   * Keeps one worker from taking all the work when safe events run short, and returns whether it
   * gave any back for the others.
   */
  private boolean returnSurplus(EventBatch batch, int waitingWorkers) {
    limit = Math.max(1, limit / 2);
    int kept = (batch.size() + waitingWorkers - 1) / waitingWorkers;
    boolean givesBack = kept < batch.size();
    while (batch.size() > kept) {
      int last = batch.removeLast();
      queue.add(batch.events(), last);
      rule.release(batch.events().target(last));
    }
    return givesBack;
  }

  /** Runs the earliest events inline until all finished ones commit. No batch may be claimed. */
  void catchUp() {
    begin();
    while (commits.size() > 0 && !commits.isOverEventLimit() && hasBudget(0)) {
      runInline(queue.peek());
      commits.commit(List.of());
    }
  }

  /** Returns the events of the model that all searches have run inline. */
  long modelEvents() {
    return executor.events();
  }

  private void begin() {
    ranInline = 0;
    inlineNanos = 0;
  }

  private boolean hasBudget(long claimedNanos) {
    return claimedNanos + inlineNanos < BUDGET_NANOS && ranInline < MAX_RUN_INLINE;
  }

  /** Skips until the front of the queue is safe and returns it, or none at the search depth. */
  private int nextSafe() {
    EventBlock events = queue.events();
    for (int slot;
        (slot = queue.peek()) != EventList.NONE
            && events.time(slot) < horizon
            && !commits.followsFailure(events, slot); ) {
      if (rule.isSafe(events, slot)) {
        return slot;
      }
      if (skips + 1 == options.searchDepth()) {
        break;
      }
      skip(slot);
    }
    return EventList.NONE;
  }

  /** Runs or claims a safe event, and returns the work that this added to the batch. */
  private long take(int slot, EventBatch batch) {
    EventBlock events = queue.events();
    long cost = costs.nanosOf(events, slot);
    latestTime = Math.max(latestTime, events.time(slot));
    if (costs.isLight(cost)) {
      runInline(slot);
      return 0;
    }
    queue.remove(slot);
    rule.hold(events, slot);
    batch.add(events, slot);
    return Math.min(cost, BUDGET_NANOS);
  }

  private void runInline(int slot) {
    EventBlock events = queue.events();
    queue.remove(slot);
    LpCore lp = lps[events.target(slot)];
    executor.adopt(lp);
    long cost = costs.nanosOf(events, slot);
    boolean timed = !costs.isLight(cost) || --untilTiming < 0;
    long start = timed ? System.nanoTime() : 0;
    executor.execute(lp, events, slot);
    if (timed) {
      cost = System.nanoTime() - start;
      costs.record(events, slot, cost);
      untilTiming = LIGHT_EVENTS_PER_TIMING - 1;
    }
    commits.add(events, slot, executor.outbox().size());
    commits.collect(executor);
    ranInline++;
    inlineNanos += cost;
  }

  private void skip(int slot) {
    queue.remove(slot);
    skipped.set(skips, queue.events(), slot);
    heldBySkipping[skips] = rule.hold(skipped, skips);
    skips++;
  }

  private void putBackSkipped() {
    while (skips > 0) {
      queue.add(skipped, --skips);
      if (heldBySkipping[skips]) {
        rule.release(skipped.target(skips));
      }
    }
  }
}
