package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.sync.GvtMember;
import dev.simkit.kernels.internal.sync.TimeBound;
import dev.simkit.kernels.internal.sync.VirtualTime;
import org.jspecify.annotations.Nullable;

/**
 * Decides how far a worker may run, by its window, flow control and wait queue, and when it needs a
 * new GVT.
 */
final class OptimismControl extends Padded {
  /**
   * The window's base lags a batch or two behind the slowest worker, whom the window must not stop.
   */
  private static final int BATCHES_PER_WINDOW = 3;

  /** A shorter batch would take less time than the exchange after it. */
  private static final int MIN_BATCH = 64;

  /**
   * In a safe zone with fewer events than this, exchanges would cost more than saving does. It is a
   * compromise: the ATM models gain from a lower limit, and PHOLD, with little to save, from a
   * higher.
   */
  private static final int MIN_EVENTS_IN_ZONE = 8;

  /** The first batch sets the first window, which widens far more cheaply than it narrows. */
  private static final int FIRST_BATCH = 8;

  final FlowControl flow;
  final WaitQueue waitQueue;
  final OptimismWindow window;
  private final WarpContext context;

  private final History history;
  private final SafeZone zone;
  private final GvtMember member;
  private final TimeBound bound = new TimeBound();
  private VirtualTime gvt = VirtualTime.START;
  private long windowBase;
  private long windowEnd;
  private boolean followsClocks;
  private boolean throttled;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  OptimismControl(WarpContext context, History history, SafeZone zone, GvtMember member) {
    this.context = context;
    this.history = history;
    this.zone = zone;
    this.member = member;
    RunPlan plan = context.run.plan();
    window =
        new OptimismWindow(
            context.options.window(), plan.model().tick(), context.learntWindowTicks);
    waitQueue = new WaitQueue(context.options.waitQueue());
    flow =
        new FlowControl(
            context.options,
            plan.maxEvents() / context.workerPool.size(),
            context.workerPool.isOversubscribed());
  }

  /**
   * Sets how far in time the next batch may go, and returns how many messages it may take.
   *
   * @param nextTime of its first pending event
   * @param othersTime the least next time of the other workers, as far as it is known
   */
  int startBatch(VirtualTime latestGvt, long nextTime, long othersTime, long netSent) {
    gvt = latestGvt;
    long fitting =
        window.eventsIn(Math.max(window.widthTicks(), zone.narrowestTicks())) / BATCHES_PER_WINDOW;
    // A window of a batch or two is mostly messages in transit, which the clocks leave out.
    followsClocks = context.clocks.areUsed() && fitting >= MIN_BATCH;
    windowBase = followsClocks ? Math.max(gvt.time(), Math.min(nextTime, othersTime)) : gvt.time();
    long stuckTime = context.stuckTime;
    waitQueue.suspended = stuckTime >= 0;
    if (stuckTime < 0) {
      window.limit(bound, gvt, windowBase);
      if (context.options.window().equals(WarpOptions.ADAPTIVE)) {
        bound.raiseTo(zone.allSafeBefore() - 1, Integer.MAX_VALUE);
      }
    } else {
      // GVT stands still, yet only going on can show whether the stuck handler's state is wrong.
      bound.set(stuckTime, Integer.MAX_VALUE);
      flow.lift();
    }
    windowEnd = bound.time();
    bound.lowerTo(context.gvt.until() - 1, Integer.MAX_VALUE);
    if (context.clocks.areUsed() && window.eventsIn(zone.narrowestTicks()) >= MIN_EVENTS_IN_ZONE) {
      // With two exchanges in each zone, workers that keep pace stay within each other's.
      bound.lowerTo(EventKey.later(nextTime, zone.narrowestTicks() / 2), Integer.MAX_VALUE);
    }
    long room = flow.room(history);
    if (room <= 0) {
      // Events earlier than the oldest record may still run, as GVT cannot pass it until they have.
      long oldest = history.oldest();
      bound.lowerTo(history.time(oldest), history.events().depth(history.indexOf(oldest)) - 1);
    }
    throttled = room <= 0;
    throttled |= zone.throttle(flow.unsavedLimit(), bound);
    throttled |= member.throttle(bound, netSent);
    bound.raiseTo(gvt);

    // Even the events at GVT could fill the heap, while a slow worker holds up the next count.
    return member.isOverQuota(netSent) ? 0 : batchSize(fitting, room);
  }

  private int batchSize(long fitting, long room) {
    boolean first = history.next() == 0 && zone.events() == 0;
    long wanted =
        Math.min(context.options.batch(), first ? FIRST_BATCH : Math.max(MIN_BATCH, fitting));
    return (int)
        Math.min(wanted, room > 0 ? Math.min(room, flow.unsavedLimit()) : flow.unsavedLimit());
  }

  /** Returns whether the first pending event may run, given the time of the last that did. */
  boolean admits(EventBlock events, int slot, long now) {
    if (!bound.allows(events, slot)
        || (zone.isSpeculative(events, slot) && waitQueue.holds(events, slot, now, gvt.time()))) {
      return false;
    }
    waitQueue.beforeEvent(now, events.time(slot));
    return true;
  }

  /** Returns a time before which all events may follow one that has been admitted. */
  long admitsAllBefore(long admittedTime) {
    return Math.min(bound.time(), waitQueue.ignoresBefore(admittedTime, gvt.time()));
  }

  /** Learns from a batch that was not empty; see {@link OptimismWindow#adapt}. */
  void endBatch(long records, long undone, long reached) {
    window.adapt(records, undone, windowBase, reached);
  }

  /**
   * Returns whether the worker needs a new GVT now or soon, after a batch.
   *
   * @param nextTime of its first pending event
   * @param stuck whether the batch was empty
   */
  boolean needsGvt(long nextTime, boolean stuck, long stepsSinceReport, long now) {
    boolean nearEdge = nextTime != EventKey.NEVER && window.isNearEnd(nextTime, windowBase);
    // Only the clocks need move for a worker that has just the window in its way.
    boolean awaitsClocks =
        followsClocks
            && nextTime > windowEnd
            && nextTime < context.gvt.until()
            && !window.isClosed();
    return throttled
        || (stuck && !awaitsClocks)
        || (nearEdge && !followsClocks)
        || (zone.isNearEnd(now) && !context.clocks.areUsed())
        || flow.wantsGvt(stepsSinceReport);
  }
}
