package dev.simkit.spi;

import java.util.function.Consumer;

/**
 * One stretch of a run, as a {@link CustomKernel} gets it. The kernel takes the pending events,
 * starts its workers, runs each LP's events in order until the stretch {@link #isFinished}, and
 * puts back the events that are left. Pausing, checkpoints and changing kernel follow from that.
 */
public interface KernelRun {
  /** Stands for a time that never comes, and for the lookahead where no event can be sent. */
  long NEVER = Long.MAX_VALUE;

  /** Sees a declared channel. */
  @FunctionalInterface
  interface ChannelVisitor {
    /** Takes the ids of the two LPs, and the least delay of a send. */
    void visit(int from, int to, long lookaheadTicks);
  }

  /** Returns the number of LPs, whose ids count from 0. */
  int lps();

  /** Returns the number of workers: the run's threads, but no more than it has LPs. */
  int workers();

  /** Returns the worker that SimKit's partition gives an LP. */
  int workerOf(int lp);

  /**
   * Returns the least lookahead between two workers, or {@link #NEVER} if they share no channel.
   */
  long lookaheadBetweenWorkers();

  /**
   * Returns the lookahead with which any LP may send to any, or {@link #NEVER} if only channels
   * serve.
   */
  long lookaheadBetweenAll();

  /** Shows each channel that the model has declared between two LPs. */
  void forEachChannel(ChannelVisitor visitor);

  /** Hands over the pending events, in no order. Call it once, first of all. */
  void takeEvents(Consumer<EventHandle> receiver);

  /**
   * Starts the clock, runs each worker on a thread of its own, and waits for them all. If one
   * throws, the others stop at their next barrier, receive or idle call, and this throws the same.
   */
  void runWorkers(Consumer<Worker> work);

  /**
   * Makes all events before a time and depth final: none of them may be pending, in transit, or yet
   * to be undone. It writes their trace, reports progress, checks the event limit, and throws the
   * first of their errors. Any worker may call it, and some worker must, before another has added
   * as many events as the limit.
   *
   * @param time {@link #NEVER} if no event is left
   * @return the <i>horizon</i>: events at or after it may run only if they can be undone. It is
   *     later than the given time, unless the stretch is finished.
   */
  long commit(long time, int depth);

  /** Returns whether all of the stretch has been committed. Any thread may ask. */
  boolean isFinished();

  /** Returns the time at which the stretch ends. It can only fall. Any thread may ask. */
  long until();

  /** Returns whether the user wants the run to pause; if so, call {@link #stopAfter} soon. */
  boolean isPauseDue();

  /**
   * Ends the stretch just after a time, or after the committed time if that is later. No later
   * event may have run, or be running, that cannot be undone.
   */
  void stopAfter(long time);

  /** Gives back an event that has not run, once the workers have ended. */
  void putBack(EventHandle event);

  /** Adds to a count of the kernel's own, for the report. Any thread may call it. */
  void count(String name, long amount);
}
