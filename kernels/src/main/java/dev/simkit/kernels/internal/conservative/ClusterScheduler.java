package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Prefetch;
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

/** A fixed list of clusters, visited in turn as far as is safe, and its part in GVT. */
public final class ClusterScheduler extends Padded {
  /** A sweep that is getting on well lets a GVT round wait for this many passes. */
  private static final int PASSES_BEFORE_REPORT = 16;

  /** Trace, progress and the event limit all need a GVT round now and then. */
  private static final int EVENTS_BETWEEN_ROUNDS = 1 << 16;

  private final BufferPool pool;
  private final GvtMember member;
  private final SafeTimes times;
  private final ClusterExecutor visitor;
  private final Cluster[] clusters;
  private final InputChannel[] foreignInputs;
  private final int[] border;
  private final Protocol protocol;
  private final boolean gvtIsSafe;
  private final Gvt gvt;
  private final TimeBound ceiling = new TimeBound();
  private final TimeBound horizon = new TimeBound();
  private VirtualTime committed = VirtualTime.START;

  private BooleanSupplier stopped = () -> false;
  private boolean restrained;
  private long takenInPass;
  private long workAtReport;
  private int passesOwing;
  private long visits;
  private long passes;

  ClusterScheduler(ClusterNetwork network, int part, Gvt gvt, BufferPool pool) {
    this.gvt = gvt;
    this.pool = pool;
    clusters = network.clustersOf(part);
    protocol = network.options.protocol();
    gvtIsSafe = protocol != Protocol.NULL || network.hasZeroLookahead;
    LpCore[] lps = network.run.lps();
    Prefetch prefetch = lp -> Lps.touch(lps[lp]);
    for (int place = 0; place < clusters.length; place++) {
      clusters[place].place = place;
      clusters[place].own.prefetching(lps.length, prefetch);
    }
    times = new SafeTimes(clusters, protocol);
    visitor = new ClusterExecutor(network, times, gvt, pool);
    member = visitor.member;
    foreignInputs =
        Arrays.stream(clusters)
            .flatMap(cluster -> Arrays.stream(cluster.inputs))
            .filter(inlet -> inlet.sender.part != part)
            .toArray(InputChannel[]::new);
    border = IntStream.range(0, clusters.length).filter(i -> clusters[i].isOnBorder()).toArray();
  }

  public List<Cluster> clusters() {
    return List.of(clusters);
  }

  /** Makes a pass end early once a crew has been stopped, as a whole one may take long. */
  public void stopWith(WorkerPool crew) {
    stopped = crew::isStopped;
  }

  void adopt(LpCore lp) {
    visitor.adopt(lp);
  }

  /**
   * Visits each cluster that has safe events, and returns whether any ran an event or moved its
   * clock.
   */
  public boolean pass() {
    committed = gvt.value(); // read first: the events at GVT were published before it was
    times.refresh(protocol == Protocol.NULL ? 0 : committed.time());
    collectForeignInputs(); // after the clocks, for the same reason
    ceiling.open();
    restrained = member.restrain(ceiling);
    boolean clocksMoved = false;
    long takenBefore = visitor.taken();
    for (int place = 0; place < clusters.length; place++) {
      long safe = times.safeTime(place);
      long next = times.nextTime(place);
      if (next < safe || (next == committed.time() && next != EventKey.NEVER && gvtIsSafe)) {
        if (stopped.getAsBoolean()) {
          break;
        }
        Cluster cluster = clusters[place];
        long end = cluster.isHeldBack(visitor) ? 0 : times.endOfStride(place, safe);
        times.setNextTime(place, cluster.visit(horizonFor(end), visitor));
        visits++;
      }
      clocksMoved |= times.advance(place, safe);
    }
    takenInPass = visitor.taken() - takenBefore;
    passes++;
    return takenInPass > 0 || clocksMoved;
  }

  private void collectForeignInputs() {
    for (InputChannel inlet : foreignInputs) {
      if (inlet.collect(pool)) {
        times.expect(inlet.receiver.place, Math.min(inlet.headTime, inlet.receiver.firstOwnTime()));
      }
    }
  }

  /**
   * Names the other sweeps' clocks that held the last pass back, each with a value that would help.
   */
  public void forEachCritical(ObjLongConsumer<Cluster> action) {
    for (int place : border) {
      times.nameCriticalSender(place, action);
      if (times.nextTime(place) < times.safeTime(place)) {
        clusters[place].nameAwaitedReceiver(action);
      }
    }
  }

  /** Returns whether the last pass ran an event. */
  public boolean ranEvents() {
    return takenInPass > 0;
  }

  /**
   * Plays this sweep's part in GVT; call it after each pass. It starts with a full fence.
   *
   * @param stuck whether to start a round because events are not getting run
   */
  public void synchronize(boolean stuck) {
    if (member.owesReport()) {
      boolean busy =
          takenInPass > clusters.length && protocol != Protocol.CONDITIONAL && !restrained;
      if (!busy || ++passesOwing >= PASSES_BEFORE_REPORT) {
        report();
      }
    } else if (stuck || restrained || work() - workAtReport > EVENTS_BETWEEN_ROUNDS) {
      gvt.startRound();
    }
  }

  private void report() {
    collectForeignInputs();
    long earliest = EventKey.NEVER;
    for (int place = 0; place < clusters.length; place++) {
      earliest = Math.min(earliest, times.nextTime(place));
    }
    for (int place = 0; place < clusters.length && earliest != EventKey.NEVER; place++) {
      if (times.nextTime(place) == earliest) {
        clusters[place].includeIn(member, pool);
      }
    }
    passesOwing = 0;
    workAtReport = work();
    member.report(visitor.sent() - visitor.taken(), 0, visitor.latestTime() > committed.time());
  }

  /** Returns how far a cluster may run, given that nothing earlier than a time can reach it. */
  private TimeBound horizonFor(long safeTime) {
    horizon.set(ceiling);
    horizon.lowerTo(safeTime - 1, Integer.MAX_VALUE);
    if (gvtIsSafe || committed.time() < safeTime) {
      horizon.raiseTo(committed);
    }
    return horizon;
  }

  private long work() {
    return visitor.taken() + visitor.sent();
  }

  long events() {
    return visitor.events();
  }

  long visits() {
    return visits;
  }

  long nullMessages() {
    return times.nullMessages();
  }

  long passes() {
    return passes;
  }
}
