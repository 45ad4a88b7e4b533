package dev.simkit.atm.internal.switching;

import dev.simkit.api.Counter;
import dev.simkit.api.Event;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.CellLp;
import dev.simkit.atm.internal.cell.SwitchingTable;
import org.jspecify.annotations.Nullable;

/** Receives a link's cells: polices them, swaps their labels and hands them to the fabric. */
public final class InputPort extends CellLp {
  private final int sar;
  private final long latencyTicks;
  private final @Nullable Policing policing;

  private record Policing(TrafficContract.Action action, Gcra buckets, Counter tagged) {}

  /**
   * Makes a port.
   *
   * @param sar the LP that takes this switch's signalling cells
   * @param contract that of the host on the link, or null if the link comes from another switch
   */
  public InputPort(
      SwitchingTable table, int sar, long latencyTicks, @Nullable TrafficContract contract) {
    super(table);
    this.sar = sar;
    this.latencyTicks = latencyTicks;
    policing =
        contract == null || contract.police() == TrafficContract.Action.OFF
            ? null
            : new Policing(contract.police(), new Gcra(contract), counter("cellsTagged"));
  }

  @Override
  protected void process(Event cell) {
    long header = cell.a();
    if (Cell.isSignalling(header)) {
      forward(cell, sar, latencyTicks);
      return;
    }
    header = Cell.withNextLabel(header);
    if (policing != null && !policing.buckets().conforms(now())) {
      if (policing.action() == TrafficContract.Action.DROP) {
        drop(header);
        return;
      }
      policing.tagged().increment();
      header |= Cell.TAGGED;
    }
    forwardCell(table.fabricLp(header), latencyTicks, header, cell.b(), cell.c());
  }
}
