package dev.simkit.api.internal;

import java.util.function.ObjLongConsumer;

/**
 * A view of a kernel at work, for another thread. It reads what the kernel keeps anyway, with no
 * ordering, so its figures may be slightly stale. The defaults describe a sequential kernel.
 */
public interface KernelProbe {
  /** That of a kernel with one thread, which never waits. */
  KernelProbe SEQUENTIAL = new KernelProbe() {};

  default int workers() {
    return 1;
  }

  /** Returns how long a worker has waited in this stretch. */
  default long idleNanos(int worker, long nowNanos) {
    return 0;
  }

  default long rollbacks() {
    return 0;
  }

  default long undoneEvents() {
    return 0;
  }

  /** Notes what workers are waiting for at this moment. One thread at a time calls it. */
  default void sampleBlocking() {}

  /** Gives, after the stretch, how many of those samples each LP has blocked a worker in. */
  default void forEachBlockingLp(ObjLongConsumer<Integer> action) {}

  /** Gives, after the stretch, how many rollbacks each LP's messages have caused. */
  default void forEachRollbackCause(ObjLongConsumer<Integer> action) {}
}
