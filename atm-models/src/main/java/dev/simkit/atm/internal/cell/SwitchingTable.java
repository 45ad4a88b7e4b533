package dev.simkit.atm.internal.cell;

import dev.simkit.api.ReadOnly;

/**
 * The switching tables of a whole network, indexed by label. A circuit has consecutive labels: one
 * for the link from its source, then one for each switch that it crosses.
 */
@ReadOnly
public final class SwitchingTable {
  private final String[] circuits;
  private final int[] fabricLps;
  private final int[] inputPorts;
  private final int[] outputPorts;
  private final int[] slots;

  public SwitchingTable(int labels) {
    circuits = new String[labels];
    fabricLps = new int[labels];
    inputPorts = new int[labels];
    outputPorts = new int[labels];
    slots = new int[labels];
  }

  /** Fills in a circuit's first label, while the model is being built. */
  public void setSource(int label, String circuit) {
    circuits[label] = circuit;
  }

  /** Fills in the label for a switch on a circuit. The previous label must be filled in first. */
  public void setSwitchHop(int label, int inputPort, int fabricLp, int outputPort, int slot) {
    circuits[label] = circuits[label - 1];
    inputPorts[label] = inputPort;
    fabricLps[label] = fabricLp;
    outputPorts[label] = outputPort;
    slots[label] = slot;
  }

  public String circuit(int label) {
    return circuits[label];
  }

  /** Returns the LP to which the input port gives the cell. */
  public int fabricLp(long header) {
    return fabricLps[Cell.label(header)];
  }

  public int inputPort(long header) {
    return inputPorts[Cell.label(header)];
  }

  public int outputPort(long header) {
    return outputPorts[Cell.label(header)];
  }

  /** Returns the circuit's number among those of its output port. */
  public int slot(long header) {
    return slots[Cell.label(header)];
  }
}
