package dev.simkit.atm.internal.switching;

import dev.simkit.api.Event;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.CellLp;
import dev.simkit.atm.internal.cell.SwitchingTable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Receives a link's cells: polices them, swaps their labels and hands them to the fabric.
 *
 * <p>Hosts that share a link cannot see each other, so each sends as if it were alone. The port
 * then holds every cell back until the link would have carried those that came before it.
 */
public final class InputPort extends CellLp {
  private final int sar;
  private final long latencyTicks;
  private final long sharedCellTicks;
  private final @Nullable Policer policer;
  private long linkFreeAt;

  /**
   * Makes a port.
   *
   * @param sar the LP that takes this switch's signalling cells
   * @param sharedCellTicks a cell's time on a link that hosts share, or 0 for any other link
   * @param policed the contracts to enforce, by the label with which a circuit's cells arrive
   */
  public InputPort(
      SwitchingTable table,
      int sar,
      long latencyTicks,
      long sharedCellTicks,
      Map<Integer, TrafficContract> policed) {
    super(table);
    this.sar = sar;
    this.latencyTicks = latencyTicks;
    this.sharedCellTicks = sharedCellTicks;
    policer = policed.isEmpty() ? null : new Policer(policed, counter("cellsTagged"));
  }

  @Override
  protected void process(Event cell) {
    long delayTicks = sharedCellTicks == 0 ? latencyTicks : takeTurn() + latencyTicks;
    if (Cell.isSignalling(cell.a())) {
      forward(cell, sar, delayTicks);
      return;
    }
    long header = Cell.withNextLabel(cell.a());
    if (policer != null) {
      TrafficContract.Action action = policer.check(cell.a(), now());
      if (action == TrafficContract.Action.DROP) {
        drop(header);
        return;
      }
      header |= action == TrafficContract.Action.TAG ? Cell.TAGGED : 0;
    }
    forwardCell(table.fabricLp(header), delayTicks, header, cell.b(), cell.c());
  }

  /** Gives a cell the shared link's next free slot, and returns how long it waits for that. */
  private long takeTurn() {
    long start = Math.max(now(), linkFreeAt);
    linkFreeAt = start + sharedCellTicks;
    return start - now();
  }
}
