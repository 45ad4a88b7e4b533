package dev.simkit.spi;

import dev.simkit.api.ModelException;
import dev.simkit.api.NeverSpeculative;
import java.util.function.Consumer;

/** One thread of a kernel. Only that thread may call these methods. */
public interface Worker {
  /** Returns its number, from 0. */
  int index();

  /**
   * Runs an event on its LP, and then shows each event that the LP sent. Any worker may run any LP,
   * if the kernel orders one worker's use of it before the next's.
   *
   * @return false if the LP threw or asked to end the run. That takes effect when the event is
   *     committed, so the worker should go on to that, and not to its next event.
   */
  boolean execute(EventHandle event, Consumer<EventHandle> sends);

  /** Sends a copy of an event to the worker of its target. It leaves at the next {@link #flush}. */
  void send(EventHandle event);

  /** Hands over all that this worker has sent, and wakes the receivers. It never blocks. */
  void flush();

  /** Takes the events that have been handed over to this worker, those of each sender in order. */
  void receive(Consumer<EventHandle> receiver);

  /**
   * Waits for all the workers. The last to arrive runs an action, before any goes on. Whatever they
   * wrote before the barrier is visible to the action, and all of that to each of them afterwards.
   */
  void barrier(Runnable action);

  /**
   * Call it after each attempt to work, in a loop that may find nothing to do. If the count is 0 it
   * spins, yields or sleeps for up to a millisecond, and the time counts as idle.
   */
  void idle(int workCount);

  /** Returns false for an LP that its author has marked {@link NeverSpeculative}. */
  boolean maySpeculate(int lp);

  /**
   * Copies an LP's state between two of its events. That takes far longer than a light event, so
   * save once for several.
   *
   * @throws ModelException if the LP holds something that cannot be rolled back
   */
  SavedState save(int lp);
}
