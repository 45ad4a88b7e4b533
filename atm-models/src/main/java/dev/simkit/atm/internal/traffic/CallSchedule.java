package dev.simkit.atm.internal.traffic;

import dev.simkit.api.InputException;
import dev.simkit.api.ReadOnly;

/**
 * When and how a call is made.
 *
 * @param staggerTicks the start is put off by a random time below this
 * @param stopTicks when the source releases the call; {@link Long#MAX_VALUE} for never
 */
@ReadOnly
public record CallSchedule(Setup setup, long startTicks, long staggerTicks, long stopTicks) {
  /** How the switches learn of a call. */
  public enum Setup {
    /** By signalling, which may be refused. */
    SIGNALLED,
    /** Before the run. */
    PERMANENT
  }

  public CallSchedule {
    if (stopTicks <= startTicks + staggerTicks) {
      throw new InputException("'stop' must be later than 'start' plus 'stagger'");
    }
  }
}
