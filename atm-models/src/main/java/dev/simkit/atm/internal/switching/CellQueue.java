package dev.simkit.atm.internal.switching;

/** The waiting cells of one service class. */
sealed interface CellQueue permits FifoQueue, PerVcQueue {
  /** Takes a cell as it leaves a queue. */
  interface Output {
    void emit(long header, long sentAt, long payload);
  }

  boolean isEmpty();

  /** Returns the length of the queue that a cell with this header would join. */
  int lengthFor(long header);

  void add(long header, long sentAt, long payload);

  /** Removes the cell whose turn it is; there must be one. */
  void serve(Output output);
}
