package dev.simkit.atm.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One direction of a connection's route.
 *
 * @param ports in the order that a cell meets them: each switch's input, then its output
 */
record VirtualCircuit(
    String name, AttachedHost sender, AttachedHost receiver, List<SwitchPort> ports) {
  int switches() {
    return ports.size() / 2;
  }

  SwitchPort input(int hop) {
    return ports.get(2 * hop);
  }

  SwitchPort output(int hop) {
    return ports.get(2 * hop + 1);
  }

  SwitchPort entry() {
    return input(0);
  }

  /** Returns the LP to which a hop's output port sends this circuit's cells. */
  int lpAfter(int hop) {
    return hop == switches() - 1 ? receiver.lp : output(hop).peerLp;
  }

  VirtualCircuit reversed() {
    List<SwitchPort> back = new ArrayList<>(ports);
    Collections.reverse(back);
    return new VirtualCircuit(name + "/reverse", receiver, sender, back);
  }

  /** Returns the delay of a cell that never waits. */
  long fixedDelayTicks() {
    long ticks = entry().link.transitTicks();
    for (int hop = 0; hop < switches(); hop++) {
      ticks += output(hop).owner.switchDelayTicks() + output(hop).link.transitTicks();
    }
    return ticks;
  }
}
