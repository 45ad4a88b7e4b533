package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.Gvt;
import dev.simkit.kernels.internal.sync.GvtMember;
import dev.simkit.kernels.internal.sync.MessageRouter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the events of a visit for a {@link ClusterScheduler}, and routes what they send. */
final class ClusterExecutor extends Padded {
  /** Others see no event and no clock of a visit until it ends. */
  private static final int MAX_EVENTS_PER_VISIT = 512;

  /** Earlier than any time. */
  static final long FAILED = -1;

  final BufferPool pool;
  final GvtMember member;
  final SafeTimes times;
  final int channelCapacity;
  final int budget;

  /** Sends to other parts, where the network has mailboxes and no channels. */
  final @Nullable MessageRouter router;

  private final LpCore[] lps;
  private final @Nullable OutputChannel[] outputOfChannel;
  private final int[] clusterOf;
  private final boolean allPairs;
  private final Executor executor;
  private final Outbox outbox;

  /** The sends of this visit to other threads; {@code ChainWriter} says why they wait here. */
  private final Outbox outgoing = new Outbox(4);

  private final List<OutputChannel> unpublished = new ArrayList<>();
  private int[] ready = new int[4];
  private boolean failed;
  long latestTime = -1; // of the events that it has run

  long executed; // events and timer wake-ups

  long sent;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  ClusterExecutor(
      ClusterNetwork network, Cluster[] clusters, SafeTimes times, Gvt gvt, BufferPool pool) {
    this.times = times;
    this.pool = pool;
    lps = network.run.lps();
    outputOfChannel = network.outputOfChannel;
    clusterOf = network.clusterOf;
    allPairs = network.run.plan().channels().hasAllPairs();
    channelCapacity = network.options.channelCapacity();
    budget = Math.min(channelCapacity, MAX_EVENTS_PER_VISIT);
    executor = new Executor(network.run.plan());
    outbox = executor.outbox();
    member = gvt.join(executor);
    router =
        network.mailboxes == null || clusters.length == 0
            ? null
            : new MessageRouter(
                network.mailboxes, clusters[0].part, clusters[0].eventList, member::include, pool);
  }

  void adopt(LpCore lp) {
    executor.adopt(lp);
  }

  /** Returns the output that GVT has yet to pass. */
  List<Output> outputs() {
    return executor.outputs();
  }

  void inherit(Output output) {
    executor.outputs().add(output);
    if (output.failure() != null) {
      member.failed();
    }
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
   * @return the earliest time that it added to the cluster's event list, or {@link #FAILED}
   */
  long execute(Cluster cluster, EventBlock events, int index) {
    int lp = events.target(index);
    boolean succeeded = executor.execute(lps[lp], events, index);
    Outbox sends = outbox;
    int count = sends.size();
    long earliestLocal = EventKey.NEVER;
    for (int i = 0; i < count; i++) {
      if (router != null && !router.isLocal(sends.target(i))) {
        router.sendAway(sends, i);
        continue;
      }
      // Testing for a send to itself first saves a cache miss in a large model.
      OutputChannel output =
          sends.target(i) == lp || router != null ? null : outputFor(cluster, sends, i);
      if (output == null) {
        earliestLocal = Math.min(earliestLocal, sends.time(i));
        cluster.eventList.add(sends, i);
      } else if (output.crossesThreads) {
        outgoing.append(sends, i);
      } else {
        output.send(sends, i, this);
      }
    }
    sent += count;
    sends.truncate(0);
    if (!succeeded) {
      failed = true;
      member.failed();
    }
    return succeeded ? earliestLocal : FAILED;
  }

  /** Returns whether an event of this visit has failed, which ends the visit. */
  boolean hasFailed() {
    return failed;
  }

  /** Ends a visit that ran this many events. */
  void endVisit(int events) {
    executed += events;
    latestTime = Math.max(latestTime, executor.time());
    failed = false;
  }

  private @Nullable OutputChannel outputFor(Cluster cluster, Outbox sends, int index) {
    return allPairs
        ? cluster.outputTo[clusterOf[sends.target(index)]]
        : outputOfChannel[(int) sends.tag(index) - Channels.NONE];
  }

  void markUnpublished(OutputChannel output) {
    unpublished.add(output);
  }

  /** Publishes the sends of a visit, and returns whether a channel has reached its capacity. */
  boolean publishSends(Cluster cluster) {
    if (router != null) {
      router.flush();
    }
    for (int i = 0; i < outgoing.size(); i++) {
      Objects.requireNonNull(outputFor(cluster, outgoing, i)).send(outgoing, i, this);
    }
    outgoing.truncate(0);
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
}
