package dev.simkit.ip.internal.packet;

import dev.simkit.api.ReadOnly;

/**
 * The integer operations that stand in for a physical layer's signal processing, on every hop.
 *
 * @param sendSteps to encode a packet that a link accepts, or a frame that a station sends
 * @param receiveSteps to decode a packet that arrives, or a frame at each station in range
 */
@ReadOnly
public record HopWork(int sendSteps, int receiveSteps) {
  public static final HopWork NONE = new HopWork(0, 0);
  public static final int MAX_STEPS = 1_000_000_000;

  /**
   * Returns whether a hop has no added work. A record's {@code equals} would take milliseconds to
   * link.
   */
  public boolean isNone() {
    return sendSteps == 0 && receiveSteps == 0;
  }
}
