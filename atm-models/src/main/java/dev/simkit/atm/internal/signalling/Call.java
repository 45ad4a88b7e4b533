package dev.simkit.atm.internal.signalling;

import dev.simkit.api.ReadOnly;
import java.util.List;

/**
 * What a set-up message tells a switch: the route, and the bandwidth to reserve each way.
 *
 * @param route the switches in order from the caller
 */
@ReadOnly
public record Call(List<SwitchHop> route, long forwardBitsPerSecond, long reverseBitsPerSecond) {
  /** The numbers of a switch's ports towards the caller and towards the called host. */
  public record SwitchHop(int callerPort, int calleePort) {}
}
