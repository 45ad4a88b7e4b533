package dev.simkit.ip.internal.packet;

import dev.simkit.api.ReadOnly;
import java.util.List;

/** The stations in range of one, and how long its signal takes to reach each. */
@ReadOnly
final class NeighbourTable {
  /** A station in range. */
  record Neighbour(int station, long delayTicks) {}

  private final Neighbour[] neighbours;

  NeighbourTable(List<Neighbour> neighbours) {
    this.neighbours = neighbours.toArray(Neighbour[]::new);
  }

  int size() {
    return neighbours.length;
  }

  Neighbour get(int index) {
    return neighbours[index];
  }

  long delayTo(int station) {
    for (Neighbour neighbour : neighbours) {
      if (neighbour.station() == station) {
        return neighbour.delayTicks();
      }
    }
    throw new IllegalArgumentException("station " + station + " is out of range");
  }
}
