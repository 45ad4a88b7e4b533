package dev.simkit.atm.internal.switching;

import dev.simkit.api.state.LongArray;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.SwitchingTable;

/** Early and partial packet discard, which follow each circuit's frames by their last cells. */
final class PacketDiscard {
  private static final long BETWEEN_FRAMES = 0;
  private static final long PASSING = 1;
  private static final long DROPPING_FRAME = 2;
  private static final long DROPPING_REST = 3;

  private final SwitchingTable table;
  private final int earlyCells;
  private final LongArray states;

  PacketDiscard(SwitchingTable table, BufferPolicy policy, int circuits) {
    this.table = table;
    earlyCells =
        policy.discard() == BufferPolicy.Discard.EPD ? policy.epdCells() : Integer.MAX_VALUE;
    states = new LongArray(circuits);
  }

  /** Decides on a cell of a frame, given its queue's length and whether the queue would take it. */
  boolean admits(long header, int queueLength, boolean fits) {
    int slot = table.slot(header);
    long before = states.get(slot);
    long state = before;
    if (state == BETWEEN_FRAMES) {
      state = fits && queueLength < earlyCells ? PASSING : DROPPING_FRAME;
    } else if (state == PASSING && !fits) {
      state = DROPPING_REST;
    }
    boolean last = Cell.has(header, Cell.LAST);
    long after = last ? BETWEEN_FRAMES : state;
    if (after != before) {
      states.set(slot, after);
    }
    // Without its last cell, what was sent of a frame would corrupt the next frame as well.
    return state == PASSING || (state == DROPPING_REST && last && fits);
  }
}
