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

/** One thread of Time Warp. */
final class WarpWorker extends Padded {
  private final WarpContext shared;
  private final Gvt gvt;
  private final WorkerIdleStrategy idleStrategy;
  private final WarpLp[] timelines;
  private final Calendar pending;
  private final Executor executor;
  private final StateSaver saver;
  private final GvtMember member;
  private final MessageRouter post;
  private final History history;
  private final Rollback rollback;
  private final EventProcessor processor;
  private final SafeZone zone = new SafeZone();
  private final FossilCollector fossils;
  private final OptimismWindow window;
  private final FlowControl flow;
  private final TimeBound bound = new TimeBound();
  private VirtualTime committed = VirtualTime.START;

  private long latestTime = -1;
  private long stepsAtReport;

  WarpWorker(WarpContext shared, int index, Calendar pending) {
    RunPlan plan = shared.run.plan();
    this.shared = shared;
    this.pending = pending;
    gvt = shared.gvt;
    idleStrategy = shared.workerPool.idleStrategy(index);
    timelines = shared.timelines;
    executor = new Executor(plan);
    saver = new StateSaver(plan, shared.options.copiesState());
    member = gvt.join(executor);
    post = new MessageRouter(shared, index, pending, member);
    history = new History(executor, saver.journal(), shared.options.bufferPools());
    rollback = new Rollback(shared, history, saver.journal(), pending, post, executor.outputs());
    processor = new EventProcessor(executor, saver, pending, history, post);

    fossils = new FossilCollector(history, pending, zone, timelines);
    window = new OptimismWindow(shared.options.window(), plan.model().tick());
    pending.prefetching(timelines.length, lp -> timelines[lp].prefetch());
    flow =
        new FlowControl(
            shared.options,
            plan.maxEvents() / shared.workerPool.size(),
            shared.workerPool.isOversubscribed());
  }

  void adopt(LpCore lp) {
    executor.adopt(lp);
    int id = Lps.id(lp);
    timelines[id] = new WarpLp(lp, saver, shared.safeTicks[id]);
    zone.cover(timelines[id]);
  }

  void checkSavable(LpCore lp) {
    timelines[Lps.id(lp)].refreshShadows(saver);
  }

  void run() {
    while (!gvt.isFinished() && !shared.workerPool.isStopped()) {
      catchUp();
      boolean restrained = setHorizon();
      boolean worked = runBatch();
      latestTime = Math.max(latestTime, executor.time());
      post.flush();
      if (member.isReportDue()) {
        report();
      } else if (!worked || restrained || needsGvtSoon()) {
        gvt.startRound();
      }
      idleStrategy.after(worked);
    }
  }

  /** Reads GVT, then the mail, and frees what is final. */
  private void catchUp() {
    VirtualTime latest = gvt.value();
    post.receive();
    boolean moved = !latest.equals(committed);
    committed = latest;
    zone.follow(committed);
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
  private void reclaim(boolean scarce) {
    flow.adapt(history, scarce);
    if (scarce) {
      rollback.undoAllAfter(committed, zone);
      fossils.collect(committed);
    }
    while (flow.isClogged(history) && rollback.undoOldestIfAfter(committed, zone)) {
      fossils.collect(committed);
    }
    post.flush();
  }

  /** Sets how far the next batch may go, and returns whether more than the window restrains it. */
  private boolean setHorizon() {
    window.limit(bound, committed);
    boolean full = flow.room(history) <= 0;
    if (full) {
      // Events earlier than the oldest record may still run, as GVT cannot pass it until they have.
      EventBlock oldest = history.segmentOf(history.oldest()).events;
      int index = History.indexOf(history.oldest());
      bound.lowerTo(oldest.time(index), oldest.depth(index) - 1);
    }
    boolean restrained = zone.ration(flow.unsavedRation(), bound);
    restrained |= member.throttle(bound);
    bound.raiseTo(committed);
    return full || restrained;
  }

  private boolean runBatch() {
    EventBlock events = pending.events();
    long room = flow.room(history);
    long most = Math.min(shared.options.batch(), flow.unsavedRation());
    int batch = (int) (room > 0 ? Math.min(most, room) : most);
    int steps = 0;
    for (int next; steps < batch && (next = pending.peek()) != EventList.NONE; steps++) {
      WarpLp timeline = timelines[events.target(next)];
      if (Tags.isAnti(events.tag(next))) {
        rollback.annihilate(next);
        continue;
      }
      if (events.time(next) <= timeline.lastTime && rollback.undoFrom(events, next)) {
        continue; // a straggler, which is still first
      }
      if (!bound.allows(events, next)) {
        break;
      }
      boolean undoable = !zone.holds(timeline, events.time(next));
      if (!undoable) {
        zone.count(events.time(next));
      }
      if (!processor.process(timeline, next, undoable)) {
        member.failed();
        return true;
      }
    }
    return steps > 0;
  }

  private boolean needsGvtSoon() {
    int next = pending.peek();
    boolean nearEdge =
        next != EventList.NONE && window.approach(pending.events().time(next), committed);
    return nearEdge || zone.isRunningOut(executor.time()) || flow.wantsGvt(steps() - stepsAtReport);
  }

  /** Returns how many events and wake-ups have run, including any since undone. */
  private long steps() {
    return history.next() + zone.events();
  }

  private void report() {
    boolean scarce = gvt.isOverEventLimit();
    catchUp();
    reclaim(scarce);
    int next = pending.peek();
    if (next != EventList.NONE) {
      member.include(pending.events(), next);
      window.approach(pending.events().time(next), committed);
    }
    long netSent = processor.sends() - rollback.antiMessages - (steps() - rollback.undoneRecords);
    stepsAtReport = steps();
    // Short of memory, all that is beyond GVT has just been undone, except in the safe zone.
    boolean ahead = !scarce || zone.mayBeAhead(latestTime);
    member.report(netSent, history.size(), ahead);
  }

  static KernelOutcome sumUp(
      List<WarpWorker> workers, boolean interrupted, Map<String, Object> stats) {
    long processed = sum(workers, worker -> worker.executor.events());
    long undone = sum(workers, worker -> worker.rollback.undoneEvents);
    long rollbacks = sum(workers, worker -> worker.rollback.rollbacks);
    stats.put("rollbacks", rollbacks);
    stats.put("rolledBackEvents", undone);
    stats.put("meanRollbackLength", (double) undone / (double) Math.max(1, rollbacks));
    stats.put(
        "maxRollbackLength", workers.stream().mapToLong(w -> w.rollback.longest).max().orElse(0));
    stats.put("unsavedEvents", sum(workers, worker -> worker.zone.events()));
    stats.put("antiMessages", sum(workers, worker -> worker.rollback.antiMessages));
    stats.put(
        "committedShare", processed == 0 ? 1 : (double) (processed - undone) / (double) processed);
    return new KernelOutcome(interrupted, processed - undone, processed, stats);
  }

  private static long sum(List<WarpWorker> workers, ToLongFunction<WarpWorker> figure) {
    return workers.stream().mapToLong(figure).sum();
  }
}
