package dev.simkit.ip.topology;

import dev.simkit.api.ReadOnly;

/**
 * A two-way link, with the same rate and delay in each direction. Both ends may be one node.
 *
 * @param a the node at one end
 * @param b the node at the other
 * @param bitsPerSecond its rate
 * @param delayTicks its propagation delay, which may be 0
 */
@ReadOnly
public record Link(int a, int b, double bitsPerSecond, long delayTicks) {
  /** Returns the end that is not the given one. */
  public int other(int node) {
    return node == a ? b : a;
  }
}
