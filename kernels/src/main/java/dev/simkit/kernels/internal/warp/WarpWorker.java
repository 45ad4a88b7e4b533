package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Padded;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.state.StateSaver;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.GvtMember;
import dev.simkit.kernels.internal.sync.MessageRouter;
import dev.simkit.kernels.internal.sync.VirtualTime;
import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thread of Time Warp. */
final class WarpWorker extends Padded {
  private final WarpContext context;
  private final Gvt gvt;
  private final WorkerIdleStrategy idleStrategy;

  private final Calendar pending;
  final Executor executor;
  final PeriodicSaver periodicSaver;
  private final GvtMember member;
  final MessageRouter router;
  final History history;
  final Rollback rollback;
  private final EventProcessor processor;
  final SafeZone zone;
  private final FossilCollector fossils;
  private final int index;
  final OptimismControl control;

  /** By class, the state of the LPs that have no parts. */
  private final Map<Class<?>, WarpLp> shared = new HashMap<>();

  private VirtualTime committed = VirtualTime.START;

  private long stepsAtReport;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  WarpWorker(WarpContext context, int index, Calendar pending) {
    RunPlan plan = context.run.plan();
    this.context = context;
    this.index = index;
    this.pending = pending;
    gvt = context.gvt;
    idleStrategy = context.workerPool.idleStrategy(index);
    executor = new Executor(plan);
    StateSaver saver = new StateSaver(context.run, context.options.saving());
    member = gvt.join(executor);
    router =
        new MessageRouter(
            context.mailboxes, index, pending, member::include, context.pools.get(index));
    history = new History(saver.journal());
    periodicSaver = new PeriodicSaver(context, saver, history, executor);
    rollback = new Rollback(context, history, pending, router, executor.outputs());
    zone = new SafeZone(context.safeTicks);
    control = new OptimismControl(context, history, zone, member);
    processor =
        new EventProcessor(
            context,
            rollback,
            executor,
            saver,
            pending,
            history,
            router,
            control.waitQueue,
            zone,
            member);
    fossils = new FossilCollector(history, pending, zone);
    LpCore[] lps = context.run.lps();
    pending.prefetching(lps.length, lp -> Lps.prefetch(lps[lp]) + context.warpLps[lp].prefetch());
  }

  void adopt(LpCore lp) {
    executor.adopt(lp);
    WarpLp state = new WarpLp(lp, periodicSaver);
    if (state.isShareable()) {
      state = Objects.requireNonNullElse(shared.putIfAbsent(lp.getClass(), state), state);
    }
    context.warpLps[Lps.id(lp)] = state;
    Lps.setTag(lp, History.NONE);
    zone.include(Lps.id(lp));
    if (!state.isSaved) {
      control.waitQueue.holdUntilCertain(lp);
    }
  }

  /** Undoes what ran beyond the end of the stretch. All workers must have stopped. */
  void undoPastStretch() {
    rollback.undoAllFrom(gvt.until());
    router.flush();
  }

  /** Puts its events back in the run, once every worker has sent its last anti-messages. */
  void handBack() {
    router.receive();
    for (int next; (next = pending.peek()) != EventList.NONE; ) {
      if (Tags.isAnti(pending.events().tag(next))) {
        rollback.annihilate(next);
      } else {
        pending.remove(next);
        context.run.pending.add(pending.events(), next);
      }
    }
  }

  /** Returns a view of what it is running, for another thread. */
  RunningEvent runningEvent() {
    return new RunningEvent(context, index, history, zone, router);
  }

  void run() {
    while (!gvt.isFinished() && !context.workerPool.isStopped()) {
      idleStrategy.idle(step());
    }
  }

  /** Receives, runs a batch, sends, and takes part in GVT; returns how many messages it took. */
  int step() {
    long othersTime = context.clocks.nextTimeOfOthers(index);
    receive();
    int steps = runBatch(control.startBatch(committed, nextTime(), othersTime, netSent()));

    long nextTime = nextTime();
    router.flush();
    context.clocks.publish(index, nextTime, Math.min(nextTime, zone.allSafeBefore()));
    if (steps > 0) {
      control.endBatch(
          steps(),
          rollback.undoneRecords + periodicSaver.wastedEvents,
          nextTime == EventKey.NEVER ? executor.time() : nextTime);
    }
    if (member.isReportDue()) {
      report();
    } else if (control.needsGvt(nextTime, steps == 0, steps() - stepsAtReport, executor.time())) {
      gvt.startRound();
    }
    return steps;
  }

  /** Takes up to so many messages from the front of the pending list, and returns how many. */
  private int runBatch(int most) {
    EventBlock events = pending.events();
    int steps = 0;
    for (int next; steps < most && (next = pending.peek()) != EventList.NONE; ) {
      long time = events.time(next);
      int lp = events.target(next);
      if (Tags.isAnti(events.tag(next))) {
        rollback.annihilate(next);
        steps++;
      } else if (rollback.undoFrom(events, next)) { // a straggler, which is still first
        rollback.countCause();
        control.waitQueue.undone(lp, rollback.ownEventTime, time);
        steps++;
      } else if (control.admits(events, next, executor.time())) {
        int count = processor.run(next, most - steps, control.admitsAllBefore(time));
        steps = count == EventProcessor.FAILED ? most : steps + count;
      } else {
        break;
      }
    }
    return steps;
  }

  private long nextTime() {
    int next = pending.peek();
    return next == EventList.NONE ? EventKey.NEVER : pending.events().time(next);
  }

  /** Reads GVT and the clocks, then the mailboxes, and frees what is final. */
  private void receive() {
    VirtualTime latest = gvt.value();
    long othersFinal = context.clocks.finalTimeOfOthers(index);
    router.receive();
    boolean moved = latest.isAfter(committed.time(), committed.depth());
    committed = latest;
    zone.setHorizon(gvt.horizon(), processor.latestTime);
    zone.advance(committed, othersFinal);
    if (moved || control.flow.room(history) <= 0) {
      fossils.collect(committed);
    }
    if (moved) {
      control.window.onNewGvt(steps(), rollback.undoneRecords);
    }
  }

  /**
   * Undoes work to free memory. No event that GVT has counted causes this, so it is safe only while
   * this worker owes a report: GVT then stands still, and the report counts what comes back.
   */
  private void reclaim(boolean overEventLimit) {
    control.flow.adapt(history, overEventLimit);
    if (overEventLimit) {
      rollback.undoAllBeyond(zone);
      fossils.collect(committed);
    }
    while (control.flow.isFarOverLimit(history) && rollback.undoOldestIfBeyond(zone)) {
      fossils.collect(committed);
    }
    router.flush();
  }

  /** Returns how many events and wake-ups have run, including any since undone. */
  private long steps() {
    return history.next() + zone.events();
  }

  private long netSent() {
    return processor.sends - rollback.antiMessages - (steps() - rollback.undoneRecords);
  }

  private void report() {
    boolean overEventLimit = gvt.isOverEventLimit();
    receive();
    reclaim(overEventLimit);
    int next = pending.peek();
    if (next != EventList.NONE) {
      member.include(pending.events(), next);
    }

    stepsAtReport = steps();
    member.setUndone(rollback.undoneEvents);
    // Over the event limit, all that is beyond GVT has just been undone, except in the safe zone.
    boolean ahead = !overEventLimit || zone.mayBeAhead(processor.latestTime);
    member.report(netSent(), history.size(), ahead, zone.horizon() - 1);
  }
}
