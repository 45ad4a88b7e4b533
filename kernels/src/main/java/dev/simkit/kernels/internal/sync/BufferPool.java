package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.Padded;
import java.util.List;
import java.util.stream.Stream;
import org.jctools.queues.atomic.MpmcAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * A worker's spare buffers, backed by a central pool. Buffers move from senders to receivers, so a
 * worker with too many returns a batch to the central pool, and one with none takes a batch from
 * it. The buffer freed last is used first, while it is still in cache.
 */
public final class BufferPool extends Padded {
  private static final int BATCH = 64;
  private static final int CENTRAL_BATCHES = 1024;

  /**
   * Holds the first buffer of each batch. The queue orders the writes of the worker that returns a
   * batch before those of the worker that takes it.
   */
  private final MpmcAtomicArrayQueue<Buffer> central;

  private final Buffer[] spare = new Buffer[2 * BATCH];
  private final boolean enabled;
  private int size;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  private BufferPool(MpmcAtomicArrayQueue<Buffer> central, boolean enabled) {
    this.central = central;
    this.enabled = enabled;
  }

  /** Returns local pools over one central pool; if not enabled, they allocate every buffer anew. */
  public static List<BufferPool> create(int count, boolean enabled) {
    MpmcAtomicArrayQueue<Buffer> central = new MpmcAtomicArrayQueue<>(CENTRAL_BATCHES);
    return Stream.generate(() -> new BufferPool(central, enabled)).limit(count).toList();
  }

  Buffer take() {
    if (size == 0) {
      for (Buffer buffer = central.relaxedPoll(); buffer != null; buffer = buffer.next) {
        spare[size++] = buffer;
      }
    }
    return size == 0 ? new Buffer(Buffer.EVENTS) : spare[--size];
  }

  void release(Buffer buffer) {
    if (!enabled || buffer.capacity() == 0) {
      return;
    }
    if (size == spare.length) {
      returnOldestBatch();
    }
    spare[size++] = buffer;
  }

  private void returnOldestBatch() {
    for (int i = 0; i < BATCH; i++) {
      spare[i].next = i + 1 < BATCH ? spare[i + 1] : null;
    }
    central.relaxedOffer(spare[0]); // if it is full, the batch is left to the garbage collector
    size -= BATCH;
    System.arraycopy(spare, BATCH, spare, 0, size);
  }
}
