package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.Padded;

/**
 * How one thread waits when it has no work, and how long it has waited in all. A wait ends with its
 * last pause: the attempt after that has found work, and may have taken longer than the wait.
 */
public abstract class IdleStrategy extends Padded {
  private boolean idle;
  private boolean pausing;
  private long idleSince;
  private long pausedUntil;
  private long idleNanos;

  /** Call it after each attempt to work. It pauses if the count is 0, and else ends the wait. */
  public final void idle(int workCount) {
    if (workCount == 0) {
      long now = System.nanoTime();
      pausing = true;
      if (!idle) {
        idleSince = now;
        idle = true;
      }
      pause(now, now - idleSince);
      pausedUntil = System.nanoTime();
      pausing = false;
    } else if (idle) {
      idle = false;
      idleNanos += pausedUntil - idleSince;
      endWait();
    }
  }

  /** Returns the time spent in waits that have ended. */
  public final double idleSeconds() {
    return (double) idleNanos / 1e9;
  }

  /** Returns that time with the present wait. Another thread may ask, and gets an estimate. */
  final long idleNanosUpTo(long nowNanos) {
    return idleNanos + (idle ? Math.max(0, (pausing ? nowNanos : pausedUntil) - idleSince) : 0);
  }

  /** Returns whether it is waiting. Another thread may ask, and gets a stale answer. */
  final boolean isIdle() {
    return idle;
  }

  protected abstract void pause(long nowNanos, long waitedNanos);

  protected abstract void endWait();
}
