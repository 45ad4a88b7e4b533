package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Outbox;
import dev.simkit.kernels.internal.state.StateCopy;
import java.util.ArrayDeque;

/**
 * One LP's periodic state saving: copies of all its state, each with a log of the events that
 * followed. It keeps the latest copy that is final, and those after it. While only certain events
 * run, it needs none.
 */
final class PeriodicState {
  /**
   * A copy and the events since, whose tags are their records in the history.
   *
   * @param record that of the event after which the copy was made, or {@link History#NONE} if that
   *     was certain
   */
  private record Period(StateCopy copy, long record, Outbox events) {}

  private final LpCore lp;
  private final PeriodicSaver owner;
  private final ArrayDeque<Period> periods = new ArrayDeque<>(2);
  private final SavingInterval tuned = new SavingInterval();

  /** The log of the last period, or an empty one. */
  private Outbox events = new Outbox(0);

  private int interval;

  /** The real time spent in copying and restoring. */
  long nanos;

  PeriodicState(LpCore lp, PeriodicSaver owner) {
    this.lp = lp;
    this.owner = owner;
  }

  void beforeSavedEvent() {
    if (periods.isEmpty()) {
      copy(History.NONE);
    }
  }

  /**
   * Logs an event that has just run, with its record, or with {@link History#NONE} if it was
   * certain.
   */
  void afterEvent(EventBlock source, int index, long record) {
    if (periods.isEmpty()) {
      return;
    }
    events.append(source, index);
    events.setTag(events.size() - 1, record);
    if (events.size() >= interval || owner.sentIdentity.test(source.payload(index))) {
      if (record == History.NONE) {
        tuned.skipped(events.size());
        periods.clear();
        events.truncate(0);
      } else {
        copy(record);
      }
    }
  }

  /** Copies the LP as it is after the event of a record. */
  void copy(long record) {
    long start = System.nanoTime();
    StateCopy copy = new StateCopy(lp, owner.saver);
    long taken = System.nanoTime() - start;
    Outbox log = periods.isEmpty() ? events : dropFossils();
    Period period = new Period(copy, record, log);
    tuned.copied(taken, events.size());
    log.truncate(0);
    periods.add(period);
    events = log;
    interval = owner.interval(tuned, 0);
    spend(taken);
    owner.copies++;
  }

  private void spend(long taken) {
    nanos += taken;
    owner.nanos += taken;
  }

  /** Returns a log that is free: one that no rollback can need any more, if there is one. */
  private Outbox dropFossils() {
    Outbox free = null;
    Period kept = periods.removeFirst();
    while (!periods.isEmpty() && periods.getFirst().record < owner.history.oldest()) {
      free = kept.events;
      kept = periods.removeFirst();
    }
    periods.addFirst(kept);
    return free == null ? new Outbox(0) : free;
  }

  /**
   * Forgets the LP's last event, which {@link #coastForward} then leaves out.
   *
   * @return false if periodic saving began only after that event; the LP is then as the event left
   *     it
   */
  boolean forget(long record) {
    if (periods.getLast().record == record) {
      Period undone = periods.removeLast();
      if (periods.isEmpty()) {
        undone.copy.restore();
        return false;
      }
      events = periods.getLast().events;
    }
    // An event that ran out of memory may not have been logged.
    if (events.size() > 0 && events.tag(events.size() - 1) == record) {
      events.truncate(events.size() - 1);
    }
    return true;
  }

  /** Brings the LP to where it was after the last event that has not been forgotten. */
  void coastForward() {
    spend(owner.restore(lp, periods.getLast().copy, events, tuned));
    interval = owner.interval(tuned, events.size());
  }
}
