package dev.simkit.atm.internal.switching;

import dev.simkit.api.ReadOnly;
import dev.simkit.atm.internal.cell.AtmLink;

/**
 * What the other LPs of a switch need to know about one of its output ports.
 *
 * @param name what is at the far end of its link
 * @param lp the LP to which its cells go next
 * @param circuits how many circuits leave by it
 */
@ReadOnly
public record PortInfo(String name, int lp, AtmLink link, int circuits) {}
