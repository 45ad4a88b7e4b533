package dev.simkit.api.internal;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.ModelException;
import dev.simkit.api.Results;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The kernel's side of an {@link Lp}. It is a superclass, not a companion object, so that an event
 * touches one object. Kernels reach it through {@link Lps}.
 */
public abstract class LpCore {
  private static final TimerCore[] NO_TIMERS = {};
  private static final Statistic[] NO_STATISTICS = {};

  final SplitMix stream;
  @Nullable Executor executor;
  int id = -1;
  boolean started;

  /** Whether its state may depend on the end time. An undo leaves it set, which only costs time. */
  boolean hasReadEndTime;

  /** Counts the events run, undone ones too, and wraps round. It measures load, and is no state. */
  int activity;

  TimerCore[] timers = NO_TIMERS;
  Statistic[] statistics = NO_STATISTICS;

  // The channel used last, to save looking it up. It is a cache, and needs no rolling back.
  int lastTarget = -1;
  int lastChannel;
  long lastLookahead = Long.MAX_VALUE;

  // With the stream's state, these three are what every event may change.
  long fingerprint;
  long lastEventTime = -1;

  /**
   * The send count, with the sign bit to mark a send past the end. The bits between the two mean
   * nothing, though a stored checkpoint may have set some.
   */
  long sends;

  /** The running kernel's; it is here so that an event need write to no other object. */
  long tag;

  protected LpCore(SplitMix stream) {
    this.stream = stream;
  }

  protected abstract void initialize();

  protected abstract void process(Event event);

  protected abstract void report(Results out);

  final Executor executor() {
    Executor bound = executor;
    if (bound == null) {
      throw new ModelException(
          "an LP has no time, id or channels in its constructor; use initialize()");
    }
    return bound;
  }

  final void record(CurrentEvent event) {
    activity++;
    lastEventTime = event.time;
    fingerprint = Hashing.extend(fingerprint, event);
  }

  final long nextSerial(int kind) {
    return EventKey.serial(sends++, kind);
  }

  final void markSentPastEnd() {
    sends |= Long.MIN_VALUE;
  }

  final int register(TimerCore timer) {
    timers = append(timers, timer);
    return timers.length - 1;
  }

  final void register(Statistic statistic) {
    for (Statistic other : statistics) {
      if (other.name.equals(statistic.name)) {
        throw new ModelException("it has two statistics named '" + statistic.name + "'");
      }
    }
    statistics = append(statistics, statistic);
  }

  private <T> T[] append(T[] array, T item) {
    if (started) {
      throw new ModelException(
          "timers and statistics are made in the constructor or in initialize(), not later");
    }
    T[] longer = Arrays.copyOf(array, array.length + 1);
    longer[array.length] = item;
    return longer;
  }
}
