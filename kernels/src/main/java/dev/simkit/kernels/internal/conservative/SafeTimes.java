package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.sync.PublishedLong;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;

/**
 * The clocks of one sweep's clusters, and the lookahead between them, in flat arrays. Most LPs have
 * nothing to do in most passes, and this lets their clocks move without touching them.
 *
 * <p>Clusters are known by their place in the sweep. Senders in other sweeps follow them, with
 * copies of their clocks that are taken at the start of a pass.
 */
final class SafeTimes {
  /** No event that a cluster runs from now on will be earlier than its clock. */
  private final long[] clocks;

  /** The time of the first event that each cluster holds. */
  private final long[] nextTimes;

  /** How far each cluster may go in one visit. */
  private final long[] strides;

  private final int[] firstInput;
  private final int[] senders;
  private final long[] lookaheads;
  private final int[] outputCounts;
  private final boolean[] watched;
  private final Cluster[] clusters;
  private final Cluster[] foreignSenders;

  /** Held directly, as the senders' own cache lines are written all the time by other threads. */
  private final PublishedLong[] foreignClocks;

  private final boolean usesChannelClocks;
  private long floor;
  private long nullMessages;

  SafeTimes(Cluster[] clusters, Protocol protocol) {
    this.clusters = clusters;
    usesChannelClocks = protocol != Protocol.CONDITIONAL;
    Map<Cluster, Integer> places = new LinkedHashMap<>();
    Arrays.stream(clusters).forEach(cluster -> places.put(cluster, places.size()));
    List<InputChannel> inlets =
        Arrays.stream(clusters).flatMap(c -> Arrays.stream(c.inputs)).toList();
    senders =
        inlets.stream()
            .mapToInt(inlet -> places.computeIfAbsent(inlet.sender, s -> places.size()))
            .toArray();
    lookaheads = inlets.stream().mapToLong(inlet -> inlet.lookaheadTicks).toArray();
    foreignSenders = places.keySet().stream().skip(clusters.length).toArray(Cluster[]::new);
    foreignClocks =
        Arrays.stream(foreignSenders).map(sender -> sender.clock).toArray(PublishedLong[]::new);
    clocks = new long[places.size()];
    nextTimes = Arrays.stream(clusters).mapToLong(Cluster::firstOwnTime).toArray();
    firstInput = new int[clusters.length + 1];
    outputCounts = new int[clusters.length];
    watched = new boolean[clusters.length];
    strides = Arrays.stream(clusters).mapToLong(SafeTimes::stride).toArray();
    for (int place = 0; place < clusters.length; place++) {
      Cluster cluster = clusters[place];
      firstInput[place + 1] = firstInput[place] + cluster.inputs.length;
      outputCounts[place] = usesChannelClocks ? cluster.outputs.length : 0;
      watched[place] = cluster.isOnBorder();
    }
  }

  /**
   * Where two threads' clusters feed each other, a visit goes at most halfway round their loop of
   * lookahead. Going all the way, they could settle into taking turns, each idle while the other
   * runs.
   */
  private static long stride(Cluster cluster) {
    Map<Cluster, Long> outward = new HashMap<>();
    for (OutputChannel outlet : cluster.outputs) {
      if (outlet.receiver.part != cluster.part) {
        outward.put(outlet.receiver, outlet.lookaheadTicks);
      }
    }
    long stride = EventKey.NEVER;
    for (InputChannel inlet : cluster.inputs) {
      Long back = outward.get(inlet.sender);
      if (back != null) {
        stride = Math.min(stride, inlet.lookaheadTicks / 2 + back / 2 + 1);
      }
    }
    return stride;
  }

  /** Returns the time before which a visit must end. */
  long endOfStride(int place, long safeTime) {
    return Math.min(safeTime, EventKey.later(nextTimes[place], strides[place]));
  }

  /** Starts a pass. The floor is a time that every clock is known to have reached. */
  void refresh(long floorTime) {
    floor = floorTime;
    for (int i = 0; i < foreignSenders.length; i++) {
      clocks[clusters.length + i] = foreignClocks[i].get();
    }
  }

  /** Returns the earliest time at which an event could still reach a cluster. */
  long safeTime(int place) {
    long safe = EventKey.NEVER;
    for (int input = firstInput[place]; input < firstInput[place + 1]; input++) {
      safe = Math.min(safe, channelTime(input));
    }
    return safe;
  }

  private long channelTime(int input) {
    long clock = usesChannelClocks ? Math.max(floor, clocks[senders[input]]) : floor;
    return EventKey.later(clock, lookaheads[input]);
  }

  long nextTime(int place) {
    return nextTimes[place];
  }

  void setNextTime(int place, long time) {
    nextTimes[place] = time;
  }

  /** Notes that a cluster has been sent an event. */
  void expect(int place, long time) {
    nextTimes[place] = Math.min(nextTimes[place], time);
  }

  long clock(int place) {
    return clocks[place];
  }

  /** Moves a cluster's clock as far as it can go, and returns whether it moved. */
  boolean advance(int place, long safeTime) {
    long clock = Math.min(safeTime, nextTimes[place]);
    if (clock <= clocks[place]) {
      return false;
    }
    clocks[place] = clock;
    nullMessages += outputCounts[place];
    if (watched[place]) {
      clusters[place].publishClock(clock);
    }
    return true;
  }

  /** If another sweep's cluster limits this one, names it and the least clock that would help. */
  void nameCriticalSender(int place, ObjLongConsumer<Cluster> action) {
    long safe = safeTime(place);
    for (int input = firstInput[place];
        safe != EventKey.NEVER && input < firstInput[place + 1];
        input++) {
      if (channelTime(input) == safe) {
        if (senders[input] >= clusters.length) {
          action.accept(
              foreignSenders[senders[input] - clusters.length], safe - lookaheads[input] + 1);
        }
        return;
      }
    }
  }

  /** Returns how many times a channel's clock has moved. */
  long nullMessages() {
    return nullMessages;
  }
}
