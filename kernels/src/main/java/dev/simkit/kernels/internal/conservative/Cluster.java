package dev.simkit.kernels.internal.conservative;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.run.PendingEvents;
import dev.simkit.kernels.internal.sync.BufferPool;
import dev.simkit.kernels.internal.sync.GvtMember;
import dev.simkit.kernels.internal.sync.PublishedLong;
import dev.simkit.kernels.internal.sync.TimeBound;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One LP, or several that are scheduled as one. A <i>visit</i> merges the input channels with the
 * cluster's event list, runs the events up to the safe time, and publishes what they sent.
 */
public final class Cluster extends Padded {
  /** With more channels ready than this, sorting their events beats comparing their heads. */
  private static final int MERGE_LIMIT = 12;

  /** Its clock for other schedulers, if it has a channel to or from one. */
  private @Nullable PublishedLong clock;

  /** The events sent within the cluster, and those that came out of order on a channel. */
  final Calendar eventList = new Calendar();

  final int part;
  InputChannel[] inputs = {};
  OutputChannel[] outputs = {};

  /** For a model in which any LP may send to any: the output channel to each cluster. */
  @Nullable OutputChannel[] outputTo = {};

  /** Its position in its scheduler's list. */
  int position;

  /** The first time on the other ready inputs, as {@link #earliest} last found it. */
  private long secondInputTime;

  private boolean congested;
  private int blockedOutput;

  Cluster(int part) {
    this.part = part;
  }

  void connect(InputChannel input) {
    inputs = Arrays.copyOf(inputs, inputs.length + 1);
    inputs[inputs.length - 1] = input;
    shareClocksWith(input.sender);
  }

  void connect(OutputChannel output) {
    outputs = Arrays.copyOf(outputs, outputs.length + 1);
    outputs[outputs.length - 1] = output;
    shareClocksWith(output.receiver);
  }

  private void shareClocksWith(Cluster other) {
    if (other.part != part) {
      clock = Objects.requireNonNullElseGet(clock, PublishedLong::new);
      other.clock = Objects.requireNonNullElseGet(other.clock, PublishedLong::new);
    }
  }

  /** Runs the events that are safe, up to a budget, and returns the time of the next. */
  long visit(TimeBound bound, ClusterExecutor executor) {
    long next = runUpTo(bound, executor);
    congested |= executor.publishSends(this);
    return next;
  }

  /** Runs events, and returns the time of the next one. */
  private long runUpTo(TimeBound bound, ClusterExecutor executor) {
    int[] ready = executor.readyInputs(inputs.length);
    int count = 0;
    long later = EventKey.NEVER;
    for (int i = 0; i < inputs.length; i++) {
      inputs[i].collect(executor.pool);
      if (inputs[i].headTime <= bound.time() && inputs[i].headTime != EventKey.NEVER) {
        ready[count++] = i;
      } else {
        later = Math.min(later, inputs[i].headTime);
      }
    }
    for (; count > MERGE_LIMIT; count--) {
      later = Math.min(later, moveToEventList(inputs[ready[count - 1]], bound, executor.pool));
    }
    merge(ready, count, bound, executor);
    for (int i = 0; i < count; i++) {
      later = Math.min(later, inputs[ready[i]].headTime);
    }
    return Math.min(later, firstLocalTime());
  }

  /**
   * Runs events in order. Full keys are compared only to pick a source; it then goes on for as long
   * as its events are earlier than everything else.
   */
  private void merge(int[] ready, int count, TimeBound bound, ClusterExecutor executor) {
    EventBlock localEvents = eventList.events();
    int budget = executor.budget;
    while (budget > 0 && !executor.hasFailed()) {
      InputChannel input = earliest(ready, count);
      int slot = eventList.peek();
      long localTime = slot == EventList.NONE ? EventKey.NEVER : localEvents.time(slot);
      if (input != null
          && input.headTime <= localTime
          && (input.headTime < localTime
              || input.events().winsTie(input.index(), localEvents, slot))) {
        if (!bound.allows(input.events(), input.index())) {
          break;
        }
        budget -=
            runChannel(
                input, Math.min(bound.time(), Math.min(secondInputTime, localTime)), executor);
      } else {
        if (slot == EventList.NONE || !bound.allows(localEvents, slot)) {
          break;
        }
        long channelTime = input == null ? EventKey.NEVER : input.headTime;
        budget -= runLocal(slot, Math.min(bound.time(), channelTime), budget, executor);
      }
    }
    executor.endVisit(executor.budget - budget);
  }

  /** Runs a channel's first event, and those after it in its buffer that are before a time. */
  private int runChannel(InputChannel input, long before, ClusterExecutor executor) {
    EventBlock events = input.events();
    int start = input.index();
    int end = start + input.readable();
    int index = start;
    long limit = before;
    do {
      limit = Math.min(limit, executor.execute(this, events, index));
    } while (++index < end && events.time(index) < limit);
    input.remove(index - start, executor.pool);
    return index - start;
  }

  /** Runs the first event of the event list, and those after it that are before a time. */
  private int runLocal(int first, long before, int budget, ClusterExecutor executor) {
    EventBlock events = eventList.events();
    int slot = first;
    int done = 0;
    do {
      eventList.remove(slot);
      done++;
    } while (executor.execute(this, events, slot) != ClusterExecutor.FAILED
        && done < budget
        && (slot = eventList.peek()) != EventList.NONE
        && events.time(slot) < before);
    return done;
  }

  /** Returns the ready input whose first event is the earliest, or null if all are empty. */
  private @Nullable InputChannel earliest(int[] ready, int count) {
    InputChannel best = null;
    long bestTime = EventKey.NEVER;
    long secondTime = EventKey.NEVER;
    for (int i = 0; i < count; i++) {
      InputChannel input = inputs[ready[i]];
      secondTime = Math.min(secondTime, Math.max(bestTime, input.headTime));
      if (input.headTime < bestTime
          || (input.headTime == bestTime
              && best != null
              && input.events().winsTie(input.index(), best.events(), best.index()))) {
        best = input;
        bestTime = input.headTime;
      }
    }
    secondInputTime = secondTime;
    return best;
  }

  private long moveToEventList(InputChannel input, TimeBound bound, BufferPool pool) {
    while (input.headTime <= bound.time() && input.headTime != EventKey.NEVER) {
      eventList.add(input.events(), input.index());
      input.remove(1, pool);
    }
    return input.headTime;
  }

  long firstLocalTime() {
    int slot = eventList.peek();
    return slot == EventList.NONE ? EventKey.NEVER : eventList.events().time(slot);
  }

  void handBack(PendingEvents pending, BufferPool pool) {
    for (InputChannel input : inputs) {
      input.collect(pool);
      for (; input.headTime != EventKey.NEVER; input.remove(1, pool)) {
        pending.add(input.events(), input.index());
      }
    }
    pending.addAll(eventList);
  }

  /** Returns whether it must wait for the receiver of a full channel. */
  boolean isThrottled(ClusterExecutor executor) {
    if (!congested) {
      return false;
    }
    for (blockedOutput = 0; blockedOutput < outputs.length; blockedOutput++) {
      if (outputs[blockedOutput].mustWait(executor, position)) {
        return true;
      }
    }
    congested = false;
    return false;
  }

  /** Counts the earliest events held, for GVT. */
  void includeIn(GvtMember member, BufferPool pool) {
    for (InputChannel input : inputs) {
      if (input.sender.part == part) { // the scheduler collects the others, to learn of new events
        input.collect(pool);
      }
      if (input.headTime != EventKey.NEVER) {
        member.include(input.events(), input.index());
      }
    }
    int slot = eventList.peek();
    if (slot != EventList.NONE) {
      member.include(eventList.events(), slot);
    }
  }

  /** If a full channel blocked the last visit, reports its receiver and the clock awaited. */
  void reportAwaitedReceiver(ObjLongConsumer<Cluster> action) {
    if (congested && blockedOutput < outputs.length) {
      action.accept(outputs[blockedOutput].receiver, outputs[blockedOutput].awaitedClock());
    }
  }

  public Stream<Cluster> neighbours() {
    return Stream.concat(
            Arrays.stream(inputs).map(input -> input.sender),
            Arrays.stream(outputs).map(output -> output.receiver))
        .distinct();
  }

  public int part() {
    return part;
  }

  /** Returns whether it is on the border: whether it has a channel to or from another part. */
  boolean isOnBorder() {
    return clock != null;
  }

  PublishedLong sharedClock() {
    return Objects.requireNonNull(clock);
  }

  /** Returns the clock of a cluster on the border; any thread may ask. */
  public long publishedClock() {
    return sharedClock().get();
  }

  void publishClock(long time) {
    sharedClock().set(time);
  }
}
