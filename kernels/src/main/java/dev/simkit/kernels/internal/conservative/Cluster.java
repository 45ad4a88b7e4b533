package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.GvtMember;
import dev.simkit.kernels.internal.sync.PublishedLong;
import dev.simkit.kernels.internal.sync.TimeBound;
import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One LP, or several that run as one. A visit merges the input channels with the cluster's own
 * event list up to the safe time, and publishes what was sent.
 */
public final class Cluster extends Padded {
  /** With more channels ready than this, sorting their events beats comparing their heads. */
  private static final int MERGE_LIMIT = 12;

  /** Its clock for other sweeps, if it has a channel to or from one. */
  final PublishedLong clock = new PublishedLong();

  /** What its LPs have sent to each other and themselves, and the strays from outside. */
  final Calendar own = new Calendar();

  final int part;
  InputChannel[] inputs = {};
  OutputChannel[] outputs = {};

  /** For a model in which any LP may send to any: the outlet to each cluster. */
  @Nullable OutputChannel[] outletTo = {};

  /** Its place in its sweep. */
  int place;

  /** The first time on the other ready inputs, as {@link #earliest} last found it. */
  private long runnerUpTime;

  private boolean congested;
  private int blockedOutput;

  Cluster(int part) {
    this.part = part;
  }

  void connect(InputChannel inlet) {
    inputs = Arrays.copyOf(inputs, inputs.length + 1);
    inputs[inputs.length - 1] = inlet;
  }

  void connect(OutputChannel outlet) {
    outputs = Arrays.copyOf(outputs, outputs.length + 1);
    outputs[outputs.length - 1] = outlet;
  }

  /** Runs the events that are safe, up to a budget, and returns the time of the next. */
  long visit(TimeBound horizon, ClusterExecutor visitor) {
    long next = runUpTo(horizon, visitor);
    congested |= visitor.publishSends(this);
    return next;
  }

  /** Runs events, and returns the time of the next one. */
  private long runUpTo(TimeBound horizon, ClusterExecutor visitor) {
    int[] ready = visitor.readyInputs(inputs.length);
    int count = 0;
    long later = EventKey.NEVER;
    for (int i = 0; i < inputs.length; i++) {
      inputs[i].collect(visitor.pool);
      if (inputs[i].headTime <= horizon.time() && inputs[i].headTime != EventKey.NEVER) {
        ready[count++] = i;
      } else {
        later = Math.min(later, inputs[i].headTime);
      }
    }
    for (; count > MERGE_LIMIT; count--) {
      later = Math.min(later, moveToOwnList(inputs[ready[count - 1]], horizon, visitor.pool));
    }
    merge(ready, count, horizon, visitor);
    for (int i = 0; i < count; i++) {
      later = Math.min(later, inputs[ready[i]].headTime);
    }
    return Math.min(later, firstOwnTime());
  }

  /**
   * Runs events in order. Full keys are compared only to pick a source; it then goes on for as long
   * as its events are earlier than everything else.
   */
  private void merge(int[] ready, int count, TimeBound horizon, ClusterExecutor visitor) {
    EventBlock ownEvents = own.events();
    int budget = visitor.budget;
    while (budget > 0 && !visitor.hasFailed()) {
      InputChannel inlet = earliest(ready, count);
      int slot = own.peek();
      long ownTime = slot == EventList.NONE ? EventKey.NEVER : ownEvents.time(slot);
      if (inlet != null
          && inlet.headTime <= ownTime
          && (inlet.headTime < ownTime || inlet.events().winsTie(inlet.index(), ownEvents, slot))) {
        if (!horizon.admits(inlet.events(), inlet.index())) {
          break;
        }
        budget -=
            runChannel(inlet, Math.min(horizon.time(), Math.min(runnerUpTime, ownTime)), visitor);
      } else {
        if (slot == EventList.NONE || !horizon.admits(ownEvents, slot)) {
          break;
        }
        long channelTime = inlet == null ? EventKey.NEVER : inlet.headTime;
        budget -= runOwn(slot, Math.min(horizon.time(), channelTime), budget, visitor);
      }
    }
    visitor.visited(visitor.budget - budget);
  }

  /** Runs a channel's first event, and those after it in its buffer that are before a time. */
  private int runChannel(InputChannel inlet, long before, ClusterExecutor visitor) {
    EventBlock events = inlet.events();
    int start = inlet.index();
    int end = start + inlet.readable();
    int index = start;
    long limit = before;
    do {
      limit = Math.min(limit, visitor.execute(this, events, index));
    } while (++index < end && events.time(index) < limit);
    inlet.remove(index - start, visitor.pool);
    return index - start;
  }

  /** Runs the first event of the own list, and those after it that are before a time. */
  private int runOwn(int first, long before, int budget, ClusterExecutor visitor) {
    EventBlock events = own.events();
    int slot = first;
    int done = 0;
    do {
      own.remove(slot);
      done++;
    } while (visitor.execute(this, events, slot) != ClusterExecutor.FAILED
        && done < budget
        && (slot = own.peek()) != EventList.NONE
        && events.time(slot) < before);
    return done;
  }

  /** Returns the ready input whose first event is the earliest, or null if all are empty. */
  private @Nullable InputChannel earliest(int[] ready, int count) {
    InputChannel best = null;
    long bestTime = EventKey.NEVER;
    long secondTime = EventKey.NEVER;
    for (int i = 0; i < count; i++) {
      InputChannel inlet = inputs[ready[i]];
      secondTime = Math.min(secondTime, Math.max(bestTime, inlet.headTime));
      if (inlet.headTime < bestTime
          || (inlet.headTime == bestTime
              && best != null
              && inlet.events().winsTie(inlet.index(), best.events(), best.index()))) {
        best = inlet;
        bestTime = inlet.headTime;
      }
    }
    runnerUpTime = secondTime;
    return best;
  }

  private long moveToOwnList(InputChannel inlet, TimeBound horizon, BufferPool pool) {
    while (inlet.headTime <= horizon.time() && inlet.headTime != EventKey.NEVER) {
      own.add(inlet.events(), inlet.index());
      inlet.remove(1, pool);
    }
    return inlet.headTime;
  }

  long firstOwnTime() {
    int slot = own.peek();
    return slot == EventList.NONE ? EventKey.NEVER : own.events().time(slot);
  }

  /** Returns whether it must wait for the receiver of a full channel. */
  boolean isHeldBack(ClusterExecutor visitor) {
    if (!congested) {
      return false;
    }
    for (blockedOutput = 0; blockedOutput < outputs.length; blockedOutput++) {
      if (outputs[blockedOutput].mustWait(visitor, place)) {
        return true;
      }
    }
    congested = false;
    return false;
  }

  /** Counts the earliest events held, for GVT. */
  void includeIn(GvtMember member, BufferPool pool) {
    for (InputChannel inlet : inputs) {
      if (inlet.sender.part
          == part) { // the sweep collects the others, as it must know of new events
        inlet.collect(pool);
      }
      if (inlet.headTime != EventKey.NEVER) {
        member.include(inlet.events(), inlet.index());
      }
    }
    int slot = own.peek();
    if (slot != EventList.NONE) {
      member.include(own.events(), slot);
    }
  }

  /**
   * If a full channel held the last visit back, names its receiver and the clock that would help.
   */
  void nameAwaitedReceiver(ObjLongConsumer<Cluster> action) {
    if (congested && blockedOutput < outputs.length) {
      action.accept(outputs[blockedOutput].receiver, outputs[blockedOutput].awaitedClock());
    }
  }

  /** Returns the clusters that it has a channel from or to. */
  public Stream<Cluster> neighbours() {
    return Stream.concat(
            Arrays.stream(inputs).map(inlet -> inlet.sender),
            Arrays.stream(outputs).map(outlet -> outlet.receiver))
        .distinct();
  }

  /** Returns the part, and so the sweep, that it belongs to. */
  public int part() {
    return part;
  }

  /** Returns whether it has a channel to or from another sweep. */
  boolean isOnBorder() {
    return neighbours().anyMatch(other -> other.part != part);
  }

  /** Returns the clock of a cluster on the border; any thread may ask. */
  public long publishedClock() {
    return clock.get();
  }

  void publishClock(long time) {
    clock.set(time);
  }
}
