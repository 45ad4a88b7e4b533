package dev.simkit.api;

import dev.simkit.api.internal.TimerCore;

/**
 * An event to oneself that can be cancelled or moved, from {@link Lp#timer}. It is ordered as if it
 * had been sent by the last {@link #set}. A cancelled timer is no event: it is not processed,
 * counted or fingerprinted, and resets do not pile up in memory.
 */
public final class Timer extends TimerCore {
  Timer(Lp owner, int kind, int priority) {
    super(owner, kind, priority);
  }

  /**
   * Starts the timer, or moves it if it is running. With {@link Long#MAX_VALUE} it runs for ever.
   */
  public void set(long delayTicks) {
    arm(delayTicks, 0);
  }

  /** Starts or moves the timer, with a word that its event carries as {@link Event#a()}. */
  public void set(long delayTicks, long a) {
    arm(delayTicks, a);
  }

  /** Stops the timer, if it is running, even at the instant it is due. */
  public void cancel() {
    disarm();
  }

  /** Returns whether the timer is running: set, and since then neither fired nor cancelled. */
  public boolean isSet() {
    return isArmed();
  }

  /** Returns the time at which it will fire, or {@link Long#MAX_VALUE} if it never will. */
  public long dueTime() {
    return due();
  }
}
