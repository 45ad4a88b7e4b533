package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Prefetch;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.Crew;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.GvtMember;
import dev.simkit.kernels.internal.sync.Horizon;
import dev.simkit.kernels.internal.sync.Moment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A fixed list of clusters, visited in turn, with all that their events need. */
public final class Sweep extends Padded {
  /** A sweep that is getting on well lets a GVT round wait for this many passes. */
  private static final int PASSES_BEFORE_REPORT = 16;

  /** Trace, progress and the event limit all need a GVT round now and then. */
  private static final int EVENTS_BETWEEN_ROUNDS = 1 << 16;

  /** Others see no event and no clock of a visit until it ends. */
  private static final int MOST_EVENTS_PER_VISIT = 512;

  /** Earlier than any time. */
  static final long FAILED = -1;

  final BufferPool pool;
  final GvtMember member;
  final SafeTimes times;
  final int channelCapacity;
  final int visitBudget;
  private final Cluster[] clusters;
  private final Inlet[] foreignInputs;
  private final int[] border;
  private final LpCore[] lps;
  private final @Nullable Outlet[] outletOfChannel;
  private final int[] clusterOf;
  private final boolean allPairs;
  private final Protocol protocol;
  private final boolean gvtIsSafe;
  private final Gvt gvt;
  private final Executor executor;
  private final Outbox outbox;

  /** The sends of this visit to other threads; {@code ChainWriter} says why they wait here. */
  private final Outbox leaving = new Outbox(4);

  private final Horizon ceiling = new Horizon();
  private final Horizon horizon = new Horizon();
  private final List<Outlet> unpublished = new ArrayList<>();
  private int[] ready = new int[4];
  private Moment committed = Moment.START;

  private BooleanSupplier stopped = () -> false;
  private boolean restrained;
  private boolean failed;

  private long latestTime = -1;
  private long taken;
  private long sent;
  private long takenInPass;
  private long workAtReport;
  private int passesOwing;
  private long visits;
  private long passes;

  Sweep(Network network, int part, Gvt gvt, BufferPool pool) {
    this.gvt = gvt;
    this.pool = pool;
    clusters = network.clustersOf(part);
    lps = network.run.lps();
    outletOfChannel = network.outletOfChannel;
    clusterOf = network.clusterOf;
    allPairs = network.run.plan().channels().hasAllPairs();
    protocol = network.options.protocol();
    gvtIsSafe = protocol != Protocol.NULL || network.hasZeroLookahead;
    channelCapacity = network.options.channelCapacity();
    visitBudget = Math.min(channelCapacity, MOST_EVENTS_PER_VISIT);
    executor = new Executor(network.run.plan());
    outbox = executor.outbox();
    member = gvt.join(executor);
    Prefetch prefetch = lp -> Lps.touch(lps[lp]);
    for (int place = 0; place < clusters.length; place++) {
      clusters[place].place = place;
      clusters[place].own.prefetching(lps.length, prefetch);
    }
    times = new SafeTimes(clusters, protocol);
    foreignInputs =
        Arrays.stream(clusters)
            .flatMap(cluster -> Arrays.stream(cluster.inputs))
            .filter(inlet -> inlet.sender.part != part)
            .toArray(Inlet[]::new);
    border = IntStream.range(0, clusters.length).filter(i -> clusters[i].isOnBorder()).toArray();
  }

  public List<Cluster> clusters() {
    return List.of(clusters);
  }

  /** Makes a pass end early once a crew has been stopped, as a whole one may take long. */
  public void stopWith(Crew crew) {
    stopped = crew::isStopped;
  }

  void adopt(LpCore lp) {
    executor.adopt(lp);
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
    long takenBefore = taken;
    for (int place = 0; place < clusters.length; place++) {
      long safe = times.safeTime(place);
      long next = times.nextTime(place);
      if (next < safe || (next == committed.time() && next != EventKey.NEVER && gvtIsSafe)) {
        if (stopped.getAsBoolean()) {
          break;
        }
        times.setNextTime(place, clusters[place].visit(this, times.endOfStride(place, safe)));
        visits++;
      }
      clocksMoved |= times.advance(place, safe);
    }
    takenInPass = taken - takenBefore;
    passes++;
    return takenInPass > 0 || clocksMoved;
  }

  private void collectForeignInputs() {
    for (Inlet inlet : foreignInputs) {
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
    } else if (stuck || restrained || taken + sent - workAtReport > EVENTS_BETWEEN_ROUNDS) {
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
    workAtReport = taken + sent;
    member.report(sent - taken, 0, latestTime > committed.time());
  }

  /** Returns how far a cluster may run, given that nothing earlier than a time can reach it. */
  Horizon horizonFor(long safeTime) {
    horizon.set(ceiling);
    horizon.lowerTo(safeTime - 1, Integer.MAX_VALUE);
    if (gvtIsSafe || committed.time() < safeTime) {
      horizon.raiseTo(committed);
    }
    return horizon;
  }

  int[] readyInputs(int inputs) {
    if (inputs > ready.length) {
      ready = new int[inputs];
    }
    return ready;
  }

  /**
   * Runs an event and routes what it sends.
   *
   * @return the earliest time that it added to the cluster's own list, or {@link #FAILED}
   */
  long execute(Cluster cluster, EventBlock events, int index) {
    int lp = events.target(index);
    boolean succeeded = executor.execute(lps[lp], events, index);
    Outbox sends = outbox;
    int count = sends.size();
    long earliestOwn = EventKey.NEVER;
    for (int i = 0; i < count; i++) {
      // Asking first saves a cache miss in a large model.
      Outlet outlet = sends.target(i) == lp ? null : outletFor(cluster, sends, i);
      if (outlet == null) {
        earliestOwn = Math.min(earliestOwn, sends.time(i));
        cluster.own.add(sends, i);
      } else if (outlet.crossesThreads) {
        leaving.append(sends, i);
      } else {
        outlet.send(sends, i, this);
      }
    }
    sent += count;
    sends.truncate(0);
    if (!succeeded) {
      failed = true;
      member.failed();
    }
    return succeeded ? earliestOwn : FAILED;
  }

  /** Returns whether an event of this visit has failed, which ends the visit. */
  boolean hasFailed() {
    return failed;
  }

  /** Ends a visit that ran this many events. */
  void visited(int events) {
    taken += events;
    latestTime = Math.max(latestTime, executor.time());
    failed = false;
  }

  private @Nullable Outlet outletFor(Cluster cluster, Outbox sends, int index) {
    return allPairs
        ? cluster.outletTo[clusterOf[sends.target(index)]]
        : outletOfChannel[(int) sends.tag(index) - Channels.NONE];
  }

  void toPublish(Outlet outlet) {
    unpublished.add(outlet);
  }

  /** Publishes the sends of a visit, and returns whether a channel has had its fill. */
  boolean publishSends(Cluster cluster) {
    for (int i = 0; i < leaving.size(); i++) {
      Objects.requireNonNull(outletFor(cluster, leaving, i)).send(leaving, i, this);
    }
    leaving.truncate(0);
    boolean congested = false;
    for (int i = 0; i < unpublished.size(); i++) {
      unpublished.get(i).publish(times);
      congested |= unpublished.get(i).isPastMark(channelCapacity);
    }
    unpublished.clear();
    return congested;
  }

  long events() {
    return executor.events();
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
