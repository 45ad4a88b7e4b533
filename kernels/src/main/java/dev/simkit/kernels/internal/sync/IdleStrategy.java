package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.Padded;

/** How one thread waits when it has no work, and how long it has waited in all. */
public abstract class IdleStrategy extends Padded {
  private boolean idle;
  private long idleSince;
  private long idleNanos;

  /** Call it after each attempt to work. It pauses if the count is 0, and else ends the wait. */
  public final void idle(int workCount) {
    if (workCount == 0) {
      long now = System.nanoTime();
      if (!idle) {
        idle = true;
        idleSince = now;
      }
      pause(now, now - idleSince);
    } else if (idle) {
      idle = false;
      idleNanos += System.nanoTime() - idleSince;
      endWait();
    }
  }

  /** Returns the time spent in waits that have ended. */
  public final double idleSeconds() {
    return (double) idleNanos / 1e9;
  }

  /** Returns that time with the present wait. Another thread may ask, and gets an estimate. */
  final long idleNanosUpTo(long nowNanos) {
    return idleNanos + (idle ? nowNanos - idleSince : 0);
  }

  /** Returns whether it is waiting. Another thread may ask, and gets a stale answer. */
  final boolean isIdle() {
    return idle;
  }

  protected abstract void pause(long nowNanos, long waitedNanos);

  protected abstract void endWait();
}
