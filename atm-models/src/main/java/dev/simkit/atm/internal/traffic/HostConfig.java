package dev.simkit.atm.internal.traffic;

import dev.simkit.api.ReadOnly;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.atm.internal.cell.SwitchingTable;

/**
 * How a host is connected: its call, its peer and its access link.
 *
 * @param call the number of its call
 * @param isCaller whether it is the source
 * @param peer the LP at the other end of the call
 * @param inputPort the LP at the other end of its link
 * @param header the header of the cells that it sends
 * @param fixedDelayTicks the delay of a cell that comes to it without waiting anywhere, or {@link
 *     #RECEIVES_NOTHING}
 */
@ReadOnly
public record HostConfig(
    SwitchingTable table,
    int call,
    CallSchedule schedule,
    boolean isCaller,
    int peer,
    int inputPort,
    AtmLink link,
    long header,
    long fixedDelayTicks) {
  public static final long RECEIVES_NOTHING = -1;
}
