package dev.simkit.atm.internal.cell;

import dev.simkit.api.Lp;
import dev.simkit.api.Results;
import dev.simkit.api.state.LongMap;
import dev.simkit.api.state.LongQueue;

/** An LP that handles cells, and counts those that it drops or still holds at the end. */
public abstract class CellLp extends Lp {
  protected final SwitchingTable table;
  private final LongMap droppedByLabel = new LongMap();
  private final LongMap inFlightByLabel = new LongMap();

  /**
   * The arrival time and the header of each cell that was sent past the end, which may yet move.
   */
  private final LongQueue lateCells = new LongQueue();

  protected CellLp(SwitchingTable table) {
    this.table = table;
  }

  /** Sends a cell on. If it cannot arrive before the run ends, this LP counts it as in flight. */
  protected final void forwardCell(
      int to, long delayTicks, long header, long sentAt, long payload) {
    if (delayTicks >= endTime() - now()) {
      lateCells.add(now() + delayTicks);
      lateCells.add(header);
    }
    send(to, delayTicks, Cell.KIND, header, sentAt, payload);
  }

  protected final void drop(long header) {
    increment(droppedByLabel, header);
  }

  /** Counts a cell that is here when the run ends. */
  protected final void countInFlight(long header) {
    countLateCells();
    countUnlessSignalling(header);
  }

  /** These come before the queued cells, as the order of the circuits enters the fingerprint. */
  private void countLateCells() {
    while (!lateCells.isEmpty()) {
      long arrival = lateCells.remove();
      long header = lateCells.remove();
      if (arrival >= now()) {
        countUnlessSignalling(header);
      }
    }
  }

  private void countUnlessSignalling(long header) {
    if (!Cell.isSignalling(header)) {
      increment(inFlightByLabel, header);
    }
  }

  /** Reports the cells dropped and in flight. A subclass first counts those in its queues. */
  @Override
  protected void report(Results out) {
    countLateCells();
    reportByCircuit(out, "cellsDropped", droppedByLabel);
    reportByCircuit(out, "cellsInFlight", inFlightByLabel);
  }

  private static void increment(LongMap counts, long header) {
    int label = Cell.label(header);
    counts.put(label, counts.getOrDefault(label, 0) + 1);
  }

  private void reportByCircuit(Results out, String metric, LongMap counts) {
    long sum = 0;
    for (long label : counts.keys()) {
      long cells = counts.getOrDefault(label, 0);
      out.count(metric + "." + table.circuit((int) label), cells);
      sum += cells;
    }
    out.count(metric, sum);
    out.total(metric, sum);
  }
}
