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
 * runs the light ones on the spot, and skips the unsafe ones, which then go back into the queue.
 */
final class SafeEventSearch {
  /** The work that one search takes on: enough to dwarf the cost of the lock. */
  static final long BUDGET_NANOS = 400_000;

  private static final int MOST_RUN_ON_THE_SPOT = 256;

  /** Reading the clock costs as much as a light event. A prime seldom keeps step with a model. */
  private static final int LIGHT_EVENTS_PER_TIMING = 13;

  private final LpCore[] lps;
  private final Calendar queue;
  private final SafetyRule rule;
  private final EventCosts costs;
  private final CommitQueue ledger;
  private final ElpOptions options;
  private final Executor executor;
  private final EventBlock skipped;
  private final boolean[] heldBySkipping;
  private int skips;
  private int limit = 1; // on a batch, for the present
  private int untilTiming;
  private int ranOnTheSpot;
  private long nanosOnTheSpot;

  SafeEventSearch(
      Run run,
      Calendar queue,
      SafetyRule rule,
      EventCosts costs,
      CommitQueue ledger,
      ElpOptions options) {
    this.lps = run.lps();
    this.queue = queue;
    this.rule = rule;
    this.costs = costs;
    this.ledger = ledger;
    this.options = options;
    executor = new Executor(run.plan());
    skipped = new EventBlock(options.searchDepth());
    heldBySkipping = new boolean[options.searchDepth()];
  }

  /**
   * Looks for safe events beside the claimed batches, to fill an empty one.
   *
   * @param takers the workers that are waiting for events, this batch's included
   * @return false if another search would find nothing until an event finishes
   */
  boolean fill(EventBatch batch, List<EventBatch> claimed, int takers) {
    begin();
    rule.begin(claimed);
    long claimedNanos = 0;
    int slot = nextSafe();
    while (slot != EventList.NONE
        && batch.size() < limit
        && hasBudget(claimedNanos)
        && !ledger.isFull()) {
      claimedNanos += take(slot, batch);
      slot = nextSafe();
    }
    putBackSkipped();
    if (slot == EventList.NONE) {
      return shareOut(batch, takers);
    }
    if (takers == 1 && batch.size() == limit) {
      limit = Math.min(options.batch(), limit + 1);
    }
    return true;
  }

  /**
   * Keeps one worker from taking all the work when safe events run short, and returns whether it
   * gave any back for the others.
   */
  private boolean shareOut(EventBatch batch, int takers) {
    limit = Math.max(1, limit / 2);
    int kept = (batch.size() + takers - 1) / takers;
    boolean givesBack = kept < batch.size();
    while (batch.size() > kept) {
      int last = batch.removeLast();
      queue.add(batch.events(), last);
      rule.release(batch.events().target(last));
    }
    return givesBack;
  }

  /** Runs the earliest events on the spot until none is ahead of its turn. None may be claimed. */
  void catchUp() {
    begin();
    while (ledger.size() > 0 && !ledger.brokeEventLimit() && hasBudget(0)) {
      runOnTheSpot(queue.peek());
      ledger.commit(List.of());
    }
  }

  /** Returns how many events the last search ran on the spot. */
  int ranOnTheSpot() {
    return ranOnTheSpot;
  }

  /** Returns about how long those took. */
  long nanosOnTheSpot() {
    return nanosOnTheSpot;
  }

  /** Returns the events of the model that all searches have run on the spot. */
  long modelEvents() {
    return executor.events();
  }

  private void begin() {
    ranOnTheSpot = 0;
    nanosOnTheSpot = 0;
  }

  private boolean hasBudget(long claimedNanos) {
    return claimedNanos + nanosOnTheSpot < BUDGET_NANOS && ranOnTheSpot < MOST_RUN_ON_THE_SPOT;
  }

  /** Skips until the front of the queue is safe and returns it, or none at the search depth. */
  private int nextSafe() {
    EventBlock events = queue.events();
    for (int slot;
        (slot = queue.peek()) != EventList.NONE && !ledger.followsFailure(events, slot); ) {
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
    if (costs.isLight(cost)) {
      runOnTheSpot(slot);
      return 0;
    }
    queue.remove(slot);
    rule.hold(events, slot);
    batch.add(events, slot);
    return Math.min(cost, BUDGET_NANOS);
  }

  private void runOnTheSpot(int slot) {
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
      costs.learn(events, slot, cost);
      untilTiming = LIGHT_EVENTS_PER_TIMING - 1;
    }
    ledger.add(events, slot, executor.outbox().size());
    ledger.collect(executor);
    ranOnTheSpot++;
    nanosOnTheSpot += cost;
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
