package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.PublishedLong;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The clocks of one scheduler's clusters, and the lookahead between them, in flat arrays. Most LPs
 * have nothing to do in most passes, and this lets their clocks move without touching them.
 *
 * <p>A cluster's index is its position in the scheduler's list. External senders, which belong to
 * other schedulers, come after those, with copies of their clocks that are taken at the start of a
 * pass.
 */
final class SafeTimes extends Padded {
  /** No event that a cluster runs from now on will be earlier than its clock. */
  private final long[] clocks;

  /** The time of the first event that each cluster holds. */
  private final long[] nextTimes;

  /** How far each cluster may go in one visit. */
  private final long[] maxAdvances;

  private final int[] firstInput;
  private final int[] senders;
  private final long[] lookaheads;
  private final int[] outputCounts;
  private final boolean[] onBorder;
  private final Cluster[] clusters;
  private final Cluster[] externalSenders;

  /** Held directly, as the senders' own cache lines are written all the time by other threads. */
  private final PublishedLong[] externalClocks;

  private final boolean usesChannelClocks;
  private final long windowTicks;
  private long floor;
  private long windowEnd = EventKey.NEVER;
  long nullMessages; // how many times a channel's clock has moved

  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  SafeTimes(Cluster[] clusters, Protocol protocol, long windowTicks) {
    this.windowTicks = windowTicks;
    this.clusters = clusters;
    usesChannelClocks = protocol != Protocol.CONDITIONAL;
    Map<Cluster, Integer> positions = new LinkedHashMap<>();
    Arrays.stream(clusters).forEach(cluster -> positions.put(cluster, positions.size()));
    List<InputChannel> inputs =
        Arrays.stream(clusters).flatMap(c -> Arrays.stream(c.inputs)).toList();
    senders =
        inputs.stream()
            .mapToInt(input -> positions.computeIfAbsent(input.sender, s -> positions.size()))
            .toArray();
    lookaheads = inputs.stream().mapToLong(input -> input.lookaheadTicks).toArray();
    externalSenders = positions.keySet().stream().skip(clusters.length).toArray(Cluster[]::new);
    externalClocks =
        Arrays.stream(externalSenders).map(Cluster::sharedClock).toArray(PublishedLong[]::new);
    clocks = new long[positions.size()];
    nextTimes = Arrays.stream(clusters).mapToLong(Cluster::firstLocalTime).toArray();
    firstInput = new int[clusters.length + 1];
    outputCounts = new int[clusters.length];
    onBorder = new boolean[clusters.length];
    maxAdvances = Arrays.stream(clusters).mapToLong(SafeTimes::maxAdvance).toArray();
    for (int position = 0; position < clusters.length; position++) {
      Cluster cluster = clusters[position];
      firstInput[position + 1] = firstInput[position] + cluster.inputs.length;
      outputCounts[position] = usesChannelClocks ? cluster.outputs.length : 0;
      onBorder[position] = cluster.isOnBorder();
    }
  }

  /**
   * Where two threads' clusters feed each other, a visit goes at most halfway round their loop of
   * lookahead. Going all the way, they could settle into taking turns, each idle while the other
   * runs.
   */
  private static long maxAdvance(Cluster cluster) {
    Map<Cluster, Long> outward = new HashMap<>();
    for (OutputChannel output : cluster.outputs) {
      if (output.receiver.part != cluster.part) {
        outward.put(output.receiver, output.lookaheadTicks);
      }
    }
    long maxAdvance = EventKey.NEVER;
    for (InputChannel input : cluster.inputs) {
      Long back = outward.get(input.sender);
      if (back != null) {
        maxAdvance = Math.min(maxAdvance, input.lookaheadTicks / 2 + back / 2 + 1);
      }
    }
    return maxAdvance;
  }

  /** Returns the time before which a visit must end. */
  long visitLimit(int position, long safeTime) {
    return Math.min(safeTime, EventKey.later(nextTimes[position], maxAdvances[position]));
  }

  /** Starts a pass, given a time that every clock is known to have reached. */
  void startPass(long floorTime) {
    floor = floorTime;
    windowEnd = EventKey.later(floorTime, windowTicks);
    for (int i = 0; i < externalSenders.length; i++) {
      clocks[clusters.length + i] = externalClocks[i].get();
    }
  }

  /** Returns the earliest time at which an event could still reach a cluster. */
  long safeTime(int position) {
    long safe = windowEnd;
    for (int input = firstInput[position]; input < firstInput[position + 1]; input++) {
      safe = Math.min(safe, channelTime(input));
    }
    return safe;
  }

  private long channelTime(int input) {
    long clock = usesChannelClocks ? Math.max(floor, clocks[senders[input]]) : floor;
    return EventKey.later(clock, lookaheads[input]);
  }

  long nextTime(int position) {
    return nextTimes[position];
  }

  void setNextTime(int position, long time) {
    nextTimes[position] = time;
  }

  void lowerNextTime(int position, long time) {
    nextTimes[position] = Math.min(nextTimes[position], time);
  }

  long clock(int position) {
    return clocks[position];
  }

  /** Moves a cluster's clock as far as it can go, and returns whether it moved. */
  boolean advance(int position, long safeTime) {
    long clock = Math.min(safeTime, nextTimes[position]);
    if (clock <= clocks[position]) {
      return false;
    }
    clocks[position] = clock;
    nullMessages += outputCounts[position];
    if (onBorder[position]) {
      clusters[position].publishClock(clock);
    }
    return true;
  }

  /** If an external sender limits this cluster, reports it and the clock it must reach. */
  void reportCriticalSender(int position, ObjLongConsumer<Cluster> action) {
    long safe = safeTime(position);
    for (int input = firstInput[position];
        safe != EventKey.NEVER && input < firstInput[position + 1];
        input++) {
      if (channelTime(input) == safe) {
        if (senders[input] >= clusters.length) {
          action.accept(
              externalSenders[senders[input] - clusters.length], safe - lookaheads[input] + 1);
        }
        return;
      }
    }
  }

  /** Returns the external input with the least time, if any. Another thread reads stale clocks. */
  @Nullable InputChannel earliestExternalInput() {
    InputChannel earliest = null;
    long least = EventKey.NEVER;
    for (int position = 0; position < clusters.length; position++) {
      for (int input = firstInput[position]; input < firstInput[position + 1]; input++) {
        if (senders[input] >= clusters.length && channelTime(input) < least) {
          least = channelTime(input);
          earliest = clusters[position].inputs[input - firstInput[position]];
        }
      }
    }
    return earliest;
  }
}
