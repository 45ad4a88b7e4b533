package dev.simkit.atm.internal.switching;

import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.ServiceClass;
import dev.simkit.atm.internal.cell.SwitchingTable;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The queues in front of one link, with the rules for joining and leaving them. */
final class PortBuffer {
  private static final int SIGNALLING_BIT = 1;

  private final CellQueue[] byClass = new CellQueue[ServiceClass.values().length];
  private final int queueCells;
  private final int clpCells;
  private final boolean roundRobin;
  private final @Nullable PacketDiscard packetDiscard;

  /** A bit for each class that has cells, with the highest priority in the lowest bit. */
  private int backlog;

  private int lastServed;

  PortBuffer(SwitchingTable table, BufferPolicy policy, int circuits) {
    queueCells = policy.queueCells();
    clpCells = policy.clpCells();
    roundRobin = policy.scheduling() == BufferPolicy.Scheduling.ROUND_ROBIN;
    packetDiscard =
        policy.discard() == BufferPolicy.Discard.TAIL
            ? null
            : new PacketDiscard(table, policy, circuits);
    if (policy.queueing() == BufferPolicy.Queueing.PER_VC) {
      FifoQueue[] bySlot = new FifoQueue[circuits];
      Arrays.setAll(bySlot, slot -> new FifoQueue());
      Arrays.setAll(byClass, i -> i == 0 ? new FifoQueue() : new PerVcQueue(table, bySlot));
    } else {
      Arrays.setAll(byClass, i -> new FifoQueue());
    }
  }

  boolean isEmpty() {
    return backlog == 0;
  }

  /**
   * Decides whether a cell may go on. Call it once for every arrival.
   *
   * @param freeCells what is left of a memory that this buffer shares with others
   */
  boolean admits(long header, int freeCells) {
    int own = backlog == 0 ? 0 : byClass[Cell.serviceClass(header)].lengthFor(header);
    int length = Math.max(own, queueCells - freeCells);
    boolean fits = length < (Cell.has(header, Cell.TAGGED) ? clpCells : queueCells);
    if (packetDiscard != null && Cell.has(header, Cell.FRAMED)) {
      return packetDiscard.admits(header, length, fits);
    }
    return fits || Cell.isSignalling(header);
  }

  void add(long header, long sentAt, long payload) {
    int serviceClass = Cell.serviceClass(header);
    byClass[serviceClass].add(header, sentAt, payload);
    backlog |= 1 << serviceClass;
  }

  /** Removes the cell whose turn it is; there must be one. */
  void serve(CellQueue.Output output) {
    int serviceClass = Integer.numberOfTrailingZeros(backlog);
    if (roundRobin && (backlog & SIGNALLING_BIT) == 0) {
      int later = backlog & (-2 << lastServed);
      serviceClass = later == 0 ? serviceClass : Integer.numberOfTrailingZeros(later);
      lastServed = serviceClass;
    }
    CellQueue queue = byClass[serviceClass];
    queue.serve(output);
    if (queue.isEmpty()) {
      backlog &= ~(1 << serviceClass);
    }
  }

  /** Removes every cell, when the run is over. */
  void drain(LongConsumer headers) {
    while (!isEmpty()) {
      serve((header, sentAt, payload) -> headers.accept(header));
    }
  }
}
