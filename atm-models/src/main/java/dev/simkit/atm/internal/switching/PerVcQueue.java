package dev.simkit.atm.internal.switching;

import dev.simkit.api.state.LongQueue;
import dev.simkit.atm.internal.cell.SwitchingTable;

/** A queue for each circuit; those that hold cells take turns, a cell at a time. */
final class PerVcQueue implements CellQueue {
  private final SwitchingTable table;
  private final FifoQueue[] bySlot;
  private final LongQueue activeSlots = new LongQueue();

  /** The classes of a port share one array, since each circuit is of one class. */
  PerVcQueue(SwitchingTable table, FifoQueue[] bySlot) {
    this.table = table;
    this.bySlot = bySlot;
  }

  @Override
  public boolean isEmpty() {
    return activeSlots.isEmpty();
  }

  @Override
  public int lengthFor(long header) {
    return bySlot[table.slot(header)].lengthFor(header);
  }

  @Override
  public void add(long header, long sentAt, long payload) {
    int slot = table.slot(header);
    if (bySlot[slot].isEmpty()) {
      activeSlots.add(slot);
    }
    bySlot[slot].add(header, sentAt, payload);
  }

  @Override
  public void serve(Output output) {
    int slot = (int) activeSlots.remove();
    bySlot[slot].serve(output);
    if (!bySlot[slot].isEmpty()) {
      activeSlots.add(slot);
    }
  }
}
