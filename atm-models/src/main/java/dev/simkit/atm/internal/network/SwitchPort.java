package dev.simkit.atm.internal.network;

import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.atm.internal.switching.PortInfo;
import dev.simkit.atm.internal.switching.TrafficContract;
import java.util.HashMap;
import java.util.Map;

/** A port of a switch, while the model is being built. */
final class SwitchPort {
  static final int NO_LP = -1;

  final SwitchBuilder owner;
  final int number;

  /** What is at the far end of the link. */
  final String name;

  final AtmLink link;
  boolean receives = true;
  boolean transmits = true;

  /** Whether several hosts may be at the far end. */
  boolean isShared;

  /** The contracts that the input enforces, by the label with which a circuit's cells arrive. */
  final Map<Integer, TrafficContract> policed = new HashMap<>();

  /** The channels that have been declared. Once for every circuit, they would fill the heap. */
  boolean hasChannelToPeer;

  boolean hasChannelToSar;
  boolean hasChannelFromSar;

  int circuits;
  long permanentBitsPerSecond;

  int inputLp = NO_LP;
  int outputLp = NO_LP;

  /** The LP at the far end of the link: an input port or a host. A shared port has none. */
  int peerLp = NO_LP;

  SwitchPort(SwitchBuilder owner, int number, String name, AtmLink link) {
    this.owner = owner;
    this.number = number;
    this.name = name;
    this.link = link;
  }

  PortInfo infoFor(int lp) {
    return new PortInfo(name, lp, link, circuits);
  }
}
