package dev.simkit.atm.internal.switching;

import dev.simkit.atm.internal.cell.Cell;

/**
 * The generic cell rate algorithm in its virtual scheduling form, for a peak and a sustained rate.
 * A cell conforms if it is not too early for either, and only such a cell is charged to them.
 */
final class Gcra {
  private final long peakInterval;
  private final long peakLimit;
  private final long sustainedInterval;
  private final long sustainedLimit;
  private long peakDue;
  private long sustainedDue;

  Gcra(TrafficContract contract) {
    peakInterval = Cell.ticksAt(contract.peakRate());
    peakLimit = contract.toleranceTicks();
    sustainedInterval =
        contract.sustainedRate() > 0 ? Cell.ticksAt(contract.sustainedRate()) : peakInterval;
    sustainedLimit = peakLimit + (contract.burstCells() - 1) * (sustainedInterval - peakInterval);
  }

  boolean conforms(long now) {
    if (now < peakDue - peakLimit || now < sustainedDue - sustainedLimit) {
      return false;
    }
    peakDue = Math.max(now, peakDue) + peakInterval;
    sustainedDue = Math.max(now, sustainedDue) + sustainedInterval;
    return true;
  }
}
