package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Padded;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.run.KernelOutcome;
import dev.simkit.kernels.internal.state.StateSaver;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.GvtMember;
import dev.simkit.kernels.internal.sync.TimeBound;
import dev.simkit.kernels.internal.sync.VirtualTime;
import dev.simkit.kernels.internal.sync.WorkerIdleStrategy;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One thread of Time Warp. */
final class WarpWorker extends Padded {
  private final WarpContext context;
  private final Gvt gvt;
  private final WorkerIdleStrategy idleStrategy;
  private final WarpLp[] warpLps;
  private final Calendar pending;
  private final Executor executor;
  private final StateSaver saver;
  private final GvtMember member;
  private final MessageRouter router;
  private final History history;
  private final Rollback rollback;
  private final EventProcessor processor;
  private final SafeZone zone;
  private final FossilCollector fossils;
  private final OptimismWindow window;
  private final FlowControl flow;
  private final WaitQueue waitQueue;
  private final TimeBound bound = new TimeBound();
  private VirtualTime committed = VirtualTime.START;

  private long latestTime = -1;
  private long stepsAtReport;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  WarpWorker(WarpContext context, int index, Calendar pending) {
    RunPlan plan = context.run.plan();
    this.context = context;
    this.pending = pending;
    gvt = context.gvt;
    idleStrategy = context.workerPool.idleStrategy(index);
    warpLps = context.warpLps;
    executor = new Executor(plan);
    saver = new StateSaver(plan, context.options.copiesState());
    member = gvt.join(executor);
    router = new MessageRouter(context, index, pending, member);
    history = new History(executor, saver.journal(), context.options.bufferPools());
    rollback = new Rollback(context, history, saver.journal(), pending, router, executor.outputs());
    processor = new EventProcessor(context, rollback, executor, saver, pending, history, router);

    zone = new SafeZone(warpLps);
    fossils = new FossilCollector(history, pending, zone);
    window = new OptimismWindow(context.options.window(), plan.model().tick());
    waitQueue = new WaitQueue(context.options.waitQueue());
    pending.prefetching(warpLps.length, lp -> warpLps[lp].prefetch());
    long share = plan.maxEvents() / context.workerPool.size();
    flow = new FlowControl(context.options, share, context.workerPool.isOversubscribed());
  }

  void adopt(LpCore lp) {
    executor.adopt(lp);
    int id = Lps.id(lp);
    warpLps[id] = new WarpLp(lp, saver, context.safeTicks[id]);
    zone.include(warpLps[id]);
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

  void release(LpCore lp) {
    // Whether a model is refused must not depend on which events happened to be saved.
    warpLps[Lps.id(lp)].refreshShadows(saver);
    warpLps[Lps.id(lp)].detach();
  }

  /** Returns a view of what it is running, for another thread. */
  RunningEvent runningEvent(int index) {
    return new RunningEvent(context, index, history, zone, router);
  }

  void run() {
    while (!gvt.isFinished() && !context.workerPool.isStopped()) {
      catchUp();
      boolean throttled = setBound();
      int workCount = runBatch();
      latestTime = Math.max(latestTime, executor.time());
      router.flush();
      if (member.isReportDue()) {
        report();
      } else if (workCount == 0 || throttled || needsGvtSoon()) {
        gvt.startRound();
      }
      idleStrategy.idle(workCount);
    }
  }

  /** Reads GVT, then the mailboxes, and frees what is final. */
  private void catchUp() {
    VirtualTime latest = gvt.value();
    router.receive();
    boolean moved = !latest.equals(committed);
    committed = latest;
    zone.setHorizon(gvt.horizon(), latestTime);
    zone.setGvt(committed);
    if (moved || flow.room(history) <= 0) {
      fossils.collect(committed);
    }
    if (moved) {
      window.adapt(steps(), rollback.undoneRecords);
    }
  }

  /**
   * Undoes work to free memory. No event that GVT has counted causes this, so it is safe only while
   * this worker owes a report: GVT then stands still, and the report counts what comes back.
   */
  private void reclaim(boolean overEventLimit) {
    flow.adapt(history, overEventLimit);
    if (overEventLimit) {
      rollback.undoAllBeyond(zone);
      fossils.collect(committed);
    }
    while (flow.isFarOverLimit(history) && rollback.undoOldestIfBeyond(zone)) {
      fossils.collect(committed);
    }
    router.flush();
  }

  /** Sets how far the next batch may go, and returns whether more than the window limits it. */
  private boolean setBound() {
    long stuckTime = context.stuckTime;
    if (stuckTime < 0) {
      window.limit(bound, committed);
    } else {
      // GVT stands still, yet only going on can show whether the stuck handler's state is wrong.
      bound.set(stuckTime, Integer.MAX_VALUE);
      flow.lift();
    }
    bound.lowerTo(gvt.until() - 1, Integer.MAX_VALUE);
    boolean full = flow.room(history) <= 0;
    if (full) {
      // Events earlier than the oldest record may still run, as GVT cannot pass it until they have.
      EventBlock oldest = history.segmentOf(history.oldest()).events;
      int index = History.indexOf(history.oldest());
      bound.lowerTo(oldest.time(index), oldest.depth(index) - 1);
    }
    boolean throttled = zone.throttle(flow.unsavedLimit(), bound);
    throttled |= member.throttle(bound, netSent());
    bound.raiseTo(committed);
    return full || throttled;
  }

  private int runBatch() {
    EventBlock events = pending.events();
    long room = flow.room(history);
    long most = Math.min(context.options.batch(), flow.unsavedLimit());
    int batch = (int) (room > 0 ? Math.min(most, room) : most);
    int steps = 0;
    for (int next; steps < batch && (next = pending.peek()) != EventList.NONE; steps++) {
      WarpLp warpLp = warpLps[events.target(next)];
      if (Tags.isAnti(events.tag(next))) {
        rollback.annihilate(next);
        continue;
      }
      long time = events.time(next);
      if (time <= warpLp.lastTime && rollback.undoFrom(events, next)) {
        if (rollback.ownEventTime >= 0) {
          waitQueue.undone(warpLp, rollback.ownEventTime, time);
        }
        continue; // a straggler, which is still first
      }
      boolean inZone = zone.contains(warpLp, time);
      boolean speculative = !inZone && zone.isAfterGvt(events, next);
      if (!bound.allows(events, next) || (speculative && mustWait(warpLp, next))) {
        break;
      }
      waitQueue.beforeEvent(executor.time(), time);
      boolean undoable = !inZone && warpLp.isSaved;
      if (!undoable) {
        zone.count(time);
      }
      if (!processor.process(warpLp, next, undoable, speculative)) {
        member.failed();
        return steps + 1;
      }
    }
    return steps;
  }

  private boolean mustWait(WarpLp warpLp, int slot) {
    return !warpLp.speculates
        || (waitQueue.holds(pending.events(), slot, executor.time(), committed.time())
            && context.stuckTime < 0);
  }

  private boolean needsGvtSoon() {
    int next = pending.peek();
    boolean nearEdge =
        next != EventList.NONE && window.observeNext(pending.events().time(next), committed);
    return nearEdge || zone.isNearEnd(executor.time()) || flow.wantsGvt(steps() - stepsAtReport);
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
    catchUp();
    reclaim(overEventLimit);
    int next = pending.peek();
    if (next != EventList.NONE) {
      member.include(pending.events(), next);
      window.observeNext(pending.events().time(next), committed);
    }

    stepsAtReport = steps();
    // Over the event limit, all that is beyond GVT has just been undone, except in the safe zone.
    boolean ahead = !overEventLimit || zone.mayBeAhead(latestTime);
    member.report(netSent(), history.size(), ahead, zone.horizon() - 1);
  }

  static KernelOutcome outcome(List<WarpWorker> workers, Map<String, Object> stats) {
    long processed = sum(workers, worker -> worker.executor.events());
    long undone = sum(workers, worker -> worker.rollback.undoneEvents);
    long rollbacks = sum(workers, worker -> worker.rollback.rollbacks);
    stats.put("rollbacks", rollbacks);
    stats.put("rolledBackEvents", undone);
    stats.put("meanRollbackLength", (double) undone / (double) Math.max(1, rollbacks));
    stats.put(
        "maxRollbackLength", workers.stream().mapToLong(w -> w.rollback.longest).max().orElse(0));
    stats.put("savedEvents", sum(workers, worker -> worker.history.next()));
    stats.put("unsavedEvents", sum(workers, worker -> worker.zone.events()));
    stats.put("antiMessages", sum(workers, worker -> worker.rollback.antiMessages));
    stats.put(
        "committedShare", processed == 0 ? 1 : (double) (processed - undone) / (double) processed);
    return new KernelOutcome(processed - undone, processed, stats);
  }

  private static long sum(List<WarpWorker> workers, ToLongFunction<WarpWorker> figure) {
    return workers.stream().mapToLong(figure).sum();
  }
}
