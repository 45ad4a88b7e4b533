package dev.simkit.atm.internal.cell;

import dev.simkit.api.ReadOnly;

/**
 * One direction of a link.
 *
 * @param bitsPerSecond its rate, cell headers included
 * @param cellTicks the time to transmit a cell
 * @param transitTicks the time from a cell's first bit leaving until its last bit has arrived
 */
@ReadOnly
public record AtmLink(double bitsPerSecond, long cellTicks, long transitTicks) {
  public static AtmLink of(double bitsPerSecond, long propagationTicks) {
    long cellTicks = Cell.ticksAt(bitsPerSecond);
    return new AtmLink(bitsPerSecond, cellTicks, cellTicks + propagationTicks);
  }

  public long propagationTicks() {
    return transitTicks - cellTicks;
  }

  /**
   * Returns the fraction of a period for which the link was busy.
   *
   * @param cells the cells given to the link in that period
   * @param backlogTicks how long it stays busy with them afterwards; negative if it is idle
   */
  public double utilisation(long cells, long backlogTicks, long periodTicks) {
    double busyTicks = (double) cells * (double) cellTicks - (double) Math.max(0, backlogTicks);
    return periodTicks == 0 ? 0 : Math.max(0, busyTicks) / (double) periodTicks;
  }
}
