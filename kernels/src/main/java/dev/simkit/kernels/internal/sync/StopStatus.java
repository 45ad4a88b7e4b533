package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.Output;
import org.jspecify.annotations.Nullable;

/**
 * What some members of a GVT round know about the end of the stretch.
 *
 * @param frozen whether all of them have seen the request for a pause, and so wait for its time
 * @param latestFinalTime no earlier than any event that they have run and cannot undo
 * @param endRequest the earliest request to end the run that they hold, committed or not
 */
public record StopStatus(boolean frozen, long latestFinalTime, @Nullable Output endRequest) {
  /** The status of no members. */
  static final StopStatus NEUTRAL = new StopStatus(true, -1, null);

  public StopStatus plus(boolean otherFrozen, long otherTime, @Nullable Output otherRequest) {
    return new StopStatus(
        frozen && otherFrozen,
        Math.max(latestFinalTime, otherTime),
        Output.first(endRequest, otherRequest));
  }
}
