package dev.simkit.atm.internal.switching;

import dev.simkit.api.InputException;
import dev.simkit.api.ReadOnly;
import dev.simkit.atm.internal.cell.ServiceClass;

/**
 * A connection's traffic contract, which holds for each direction. Rates are in bits a second, cell
 * headers included, and 0 where none is declared.
 *
 * @param toleranceTicks the cell delay variation tolerance
 * @param burstCells how many cells may come at the peak rate within the sustained rate
 * @param police what the first switch does with a cell that breaks the contract
 */
@ReadOnly
public record TrafficContract(
    ServiceClass serviceClass,
    double peakRate,
    double sustainedRate,
    double minimumRate,
    long toleranceTicks,
    int burstCells,
    Action police) {

  /** The choices of usage parameter control. */
  public enum Action {
    OFF,
    TAG,
    DROP
  }

  public TrafficContract {
    if (peakRate == 0 && (police != Action.OFF || sustainedRate > 0)) {
      throw new InputException("'police' and 'sustained-rate' need a 'peak-rate'");
    }
    if (peakRate > 0 && Math.max(sustainedRate, minimumRate) > peakRate) {
      throw new InputException("'sustained-rate' and 'minimum-rate' cannot be above 'peak-rate'");
    }
  }

  /** Returns what admission control sets aside for a direction whose source has this mean rate. */
  public long reservedBitsPerSecond(double meanRate) {
    double peak = peakRate > 0 ? peakRate : meanRate;
    return Math.round(
        switch (serviceClass) {
          case CBR -> peak;
          case RT_VBR, NRT_VBR -> sustainedRate > 0 ? sustainedRate : peak;
          case ABR -> minimumRate;
          case UBR, SIGNALLING -> 0;
        });
  }
}
