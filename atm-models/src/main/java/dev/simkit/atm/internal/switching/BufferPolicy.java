package dev.simkit.atm.internal.switching;

import dev.simkit.api.ReadOnly;

/**
 * How an output port queues, serves and drops cells.
 *
 * @param queueCells the capacity of each queue, not counting the cell being transmitted
 * @param epdCells the queue length from which early packet discard refuses new frames
 * @param clpCells the queue length from which tagged cells are dropped
 */
@ReadOnly
public record BufferPolicy(
    int queueCells,
    Scheduling scheduling,
    Queueing queueing,
    Discard discard,
    int epdCells,
    int clpCells) {

  /** How the service classes share a link. */
  public enum Scheduling {
    PRIORITY,
    ROUND_ROBIN
  }

  /** Which cells share a queue. */
  public enum Queueing {
    PER_CLASS,
    PER_VC
  }

  /** What happens to the frames of a congested queue. */
  public enum Discard {
    /** Only cells that find no room are dropped. */
    TAIL,
    /** Partial packet discard: after a drop, drops the rest of the frame except its last cell. */
    PPD,
    /** Early packet discard: as PPD, and also drops whole frames that arrive at a long queue. */
    EPD
  }
}
