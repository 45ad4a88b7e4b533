package dev.simkit.ip.internal.packet;

import dev.simkit.api.RandomStream;
import dev.simkit.api.ReadOnly;

/**
 * When a flow starts.
 *
 * @param staggerTicks the start is put off by a random time below this
 */
@ReadOnly
public record StartTime(long earliestTicks, long staggerTicks) {
  /** Without a stagger this takes no random number, so a station's back-offs stay as they are. */
  long draw(RandomStream random) {
    return earliestTicks + (staggerTicks > 0 ? random.nextLong(staggerTicks) : 0);
  }
}
