package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Prefetch;
import dev.simkit.kernels.internal.run.PendingEvents;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.GvtMember;
import dev.simkit.kernels.internal.sync.TimeBound;
import dev.simkit.kernels.internal.sync.VirtualTime;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a fixed list of clusters in turn, each up to its safe time, and takes part in GVT. */
public final class ClusterScheduler extends Padded {
  /** A scheduler that is running many events delays its GVT report for this many passes. */
  private static final int PASSES_BEFORE_REPORT = 16;

  /** Trace, progress and the event limit all need a GVT round now and then. */
  private static final int EVENTS_BETWEEN_ROUNDS = 1 << 16;

  private final BufferPool pool;
  private final GvtMember member;
  private final SafeTimes times;
  final ClusterExecutor executor;
  private final Cluster[] clusters;
  private final InputChannel[] externalInputs;
  private final int[] border;
  private final Protocol protocol;
  private final boolean gvtIsSafe;
  private final Gvt gvt;
  private final long startTime;
  private final TimeBound passBound = new TimeBound();
  private final TimeBound bound = new TimeBound();
  private VirtualTime committed = VirtualTime.START;

  private BooleanSupplier stopped = () -> false;
  private boolean throttled;
  private long lastTime; // the latest that this pass may run
  private long executedInPass;
  private long workAtReport;
  private int passesSinceRequest;
  long visits;
  long passes;

  /** How often it has looked at a channel from another thread. */
  long polls;

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  ClusterScheduler(ClusterNetwork network, int part, Gvt gvt, BufferPool pool) {
    this.gvt = gvt;
    startTime = gvt.value().time();
    this.pool = pool;
    clusters = network.clustersOf(part);
    protocol = network.options.protocol();
    gvtIsSafe = protocol != Protocol.NULL || network.hasZeroLookahead;
    LpCore[] lps = network.run.lps();
    Prefetch prefetch = lp -> Lps.prefetch(lps[lp]);
    for (int position = 0; position < clusters.length; position++) {
      clusters[position].position = position;
      clusters[position].eventList.prefetching(lps.length, prefetch);
    }
    times = new SafeTimes(clusters, protocol, network.windowTicks);
    executor = new ClusterExecutor(network, clusters, times, gvt, pool);
    member = executor.member;
    externalInputs =
        Arrays.stream(clusters)
            .flatMap(cluster -> Arrays.stream(cluster.inputs))
            .filter(input -> input.sender.part != part)
            .toArray(InputChannel[]::new);
    border = IntStream.range(0, clusters.length).filter(i -> clusters[i].isOnBorder()).toArray();
  }

  public List<Cluster> clusters() {
    return List.of(clusters);
  }

  /** Makes a pass end early once the workers have been stopped, as a whole pass may take long. */
  public void stopWith(WorkerPool workerPool) {
    stopped = workerPool::isStopped;
  }

  void adopt(LpCore lp) {
    executor.adopt(lp);
  }

  /** Visits each cluster with safe events; returns whether an event ran or a clock moved. */
  public boolean pass() {
    committed = gvt.value(); // read first: the events at GVT were published before it was
    times.startPass(protocol == Protocol.NULL ? startTime : committed.time());
    collectExternalInputs(); // after the clocks, for the same reason
    passBound.clear();
    passBound.lowerTo(gvt.horizon() - 1, Integer.MAX_VALUE);
    throttled = member.throttle(passBound, netSent());
    lastTime = Math.max(passBound.time(), committed.time());
    boolean clocksMoved = false;
    long executedBefore = executor.executed;
    for (int position = 0; position < clusters.length; position++) {
      long safe = times.safeTime(position);
      long next = times.nextTime(position);
      if (next <= lastTime
          && (next < safe || (next == committed.time() && next != EventKey.NEVER && gvtIsSafe))) {
        if (stopped.getAsBoolean()) {
          break;
        }
        Cluster cluster = clusters[position];
        long end = cluster.isThrottled(executor) ? 0 : times.visitLimit(position, safe);
        times.setNextTime(position, cluster.visit(boundFor(end), executor));
        visits++;
        if (member.isOverQuota(netSent())) {
          throttled = member.throttle(passBound, netSent());
          lastTime = committed.time();
        }
      }
      clocksMoved |= times.advance(position, safe);
    }
    executedInPass = executor.executed - executedBefore;
    passes++;
    return executedInPass > 0 || clocksMoved;
  }

  private void collectExternalInputs() {
    if (executor.router != null) {
      executor.router.receive();
      times.lowerNextTime(0, clusters[0].firstLocalTime());
    }
    polls += externalInputs.length;
    for (InputChannel input : externalInputs) {
      if (input.collect(pool)) {
        times.lowerNextTime(
            input.receiver.position, Math.min(input.headTime, input.receiver.firstLocalTime()));
      }
    }
  }

  /** Reports each external clock that limited the last pass, and the value it must reach. */
  public void forEachCritical(ObjLongConsumer<Cluster> action) {
    for (int position : border) {
      times.reportCriticalSender(position, action);
      if (times.nextTime(position) < times.safeTime(position)
          && times.nextTime(position) <= lastTime) {
        clusters[position].reportAwaitedReceiver(action);
      }
    }
  }

  /** Returns the input from another scheduler that limits this one. Any thread may ask. */
  @Nullable InputChannel criticalInput() {
    return times.earliestExternalInput();
  }

  public boolean ranEvents() {
    return executedInPass > 0;
  }

  /**
   * Reports for an open GVT round, or starts one if needed; call it after each pass. It starts with
   * a full fence.
   *
   * @param stuck whether to start a round because no events can run
   */
  public void joinGvtRound(boolean stuck) {
    if (member.isReportDue()) {
      boolean busy =
          executedInPass > clusters.length && protocol != Protocol.CONDITIONAL && !throttled;
      if (!busy || ++passesSinceRequest >= PASSES_BEFORE_REPORT) {
        report();
      }
    } else if (stuck || throttled || work() - workAtReport > EVENTS_BETWEEN_ROUNDS) {
      gvt.startRound();
    }
  }

  private void report() {
    collectExternalInputs();
    long earliest = EventKey.NEVER;
    for (int position = 0; position < clusters.length; position++) {
      earliest = Math.min(earliest, times.nextTime(position));
    }
    for (int position = 0; position < clusters.length && earliest != EventKey.NEVER; position++) {
      if (times.nextTime(position) == earliest) {
        clusters[position].includeIn(member, pool);
      }
    }
    passesSinceRequest = 0;
    workAtReport = work();
    member.report(netSent(), 0, executor.latestTime > committed.time(), executor.latestTime);
  }

  /** Returns how far a cluster may run, given that nothing earlier than a time can reach it. */
  private TimeBound boundFor(long safeTime) {
    bound.set(passBound);
    bound.lowerTo(safeTime - 1, Integer.MAX_VALUE);
    if (gvtIsSafe || committed.time() < safeTime) {
      bound.raiseTo(committed);
    }
    return bound;
  }

  /** Puts all its events back in the run, once every scheduler has stopped. */
  void handBack(PendingEvents pending) {
    collectExternalInputs();
    for (Cluster cluster : clusters) {
      cluster.handBack(pending, pool);
    }
  }

  private long work() {
    return executor.executed + executor.sent;
  }

  private long netSent() {
    return executor.sent - executor.executed;
  }

  long events() {
    return executor.events();
  }

  long nullMessages() {
    return times.nullMessages;
  }
}
