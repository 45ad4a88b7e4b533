package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Padded;

/**
 * The sending end of a single-producer, single-consumer chain of buffers. A full buffer is followed
 * by another, so a burst never blocks. The owner tells the reader {@link #written} with a release
 * write, once for each batch.
 *
 * <p>To another thread, write a batch in one burst. The reader's core holds the buffers' cache
 * lines, and a single write to one stalls all later writes until the line has moved between cores;
 * in a burst those moves overlap.
 */
public class ChainWriter extends Padded {
  private Buffer buffer;
  private int index = Buffer.EVENTS;
  private long beforeBuffer = -Buffer.EVENTS;

  public ChainWriter(Buffer start) {
    buffer = start;
  }

  public final void write(EventBlock source, int sourceIndex, BufferPool pool) {
    if (index == Buffer.EVENTS) {
      extend(pool);
    }
    buffer.set(index++, source, sourceIndex);
  }

  private void extend(BufferPool pool) {
    Buffer next = pool.take();
    buffer.next = next;
    buffer = next;
    index = 0;
    beforeBuffer += Buffer.EVENTS;
  }

  /** Returns how many events have ever been written. */
  public final long written() {
    return beforeBuffer + index;
  }
}
