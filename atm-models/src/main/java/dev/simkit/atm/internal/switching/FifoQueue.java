package dev.simkit.atm.internal.switching;

import dev.simkit.api.state.LongQueue;
import dev.simkit.atm.internal.cell.Cell;

/** Cells in their order of arrival. */
final class FifoQueue implements CellQueue {
  private final LongQueue headersAndTimes = new LongQueue();
  private final LongQueue payloads = new LongQueue();

  @Override
  public boolean isEmpty() {
    return headersAndTimes.isEmpty();
  }

  @Override
  public int lengthFor(long header) {
    return headersAndTimes.size() >> 1;
  }

  long firstHeader() {
    return headersAndTimes.first();
  }

  @Override
  public void add(long header, long sentAt, long payload) {
    headersAndTimes.add(header);
    headersAndTimes.add(sentAt);
    if (Cell.hasPayload(header)) {
      payloads.add(payload);
    }
  }

  @Override
  public void serve(Output output) {
    long header = headersAndTimes.remove();
    output.emit(header, headersAndTimes.remove(), Cell.hasPayload(header) ? payloads.remove() : 0);
  }
}
