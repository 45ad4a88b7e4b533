package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.queue.EventSink;
import java.util.Objects;

/** The receiving end of a {@link ChainWriter}'s chain. */
public class ChainReader extends Padded {
  private Buffer buffer;
  private int index = Buffer.EVENTS;
  private long read;

  /** The sum of the prefetched words. Storing it stops the JIT from removing the reads. */
  long prefetchSum;

  public ChainReader(Buffer start) {
    buffer = start;
  }

  /**
   * Returns whether an event is left, and if so makes it the current one.
   *
   * @param written the writer's count, from an acquire read
   */
  public final boolean hasEvent(long written, BufferPool pool) {
    if (read == written) {
      return false;
    }
    if (index == Buffer.EVENTS) {
      nextBuffer(pool);
    }
    return true;
  }

  // The writer has put an event in the next buffer, so it is done with this one.
  private void nextBuffer(BufferPool pool) {
    Buffer used = buffer;
    buffer = Objects.requireNonNull(used.next);
    index = 0;
    pool.release(used);
  }

  public final EventBlock events() {
    return buffer;
  }

  public final int index() {
    return index;
  }

  public final void advance() {
    advance(1);
  }

  protected final void advance(int count) {
    index += count;
    read += count;
  }

  /** Returns how many of the events written are left in the current buffer. */
  protected final int readableInBuffer(long written) {
    return (int) Math.min(Buffer.EVENTS - index, written - read);
  }

  /** Moves all the events written so far into a list, and returns whether there were any. */
  public final boolean drainTo(EventSink list, long written, BufferPool pool) {
    boolean any = read != written;
    while (hasEvent(written, pool)) {
      int end = index + readableInBuffer(written);
      prefetch(end);
      for (; index < end; advance()) {
        list.add(buffer, index);
      }
    }
    return any;
  }

  /** Shows the events written so far, without reading past them. */
  public final void forEachUnread(long written, EventSink sink) {
    Buffer at = buffer;
    int next = index;
    for (long left = written - read; left > 0; left--) {
      if (next == Buffer.EVENTS) {
        at = Objects.requireNonNull(at.next);
        next = 0;
      }
      sink.add(at, next++);
    }
  }

  /** Reads ahead in a loop that does nothing else, so that the cache misses overlap. */
  private void prefetch(int end) {
    long sum = 0;
    for (int i = index; i < end; i++) {
      sum += buffer.tag(i);
    }
    prefetchSum += sum;
  }
}
