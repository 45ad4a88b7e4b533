package dev.simkit.kernels.internal.warp;

import java.lang.ref.SoftReference;

/**
 * Tells a worker that its handler may have run out of memory, even if the handler has caught the
 * error: the JVM clears every soft reference before it throws one. It may clear this one for
 * another thread, or with no error at all, so it shows only that an event cannot be trusted.
 */
final class HeapSentinel {
  private SoftReference<Object> reference = new SoftReference<>(new Object());

  /** Returns whether the heap may have been full since {@link #reset}. */
  boolean mayHaveFilled() {
    return reference.get() == null;
  }

  void reset() {
    if (mayHaveFilled()) {
      try {
        reference = new SoftReference<>(new Object());
      } catch (OutOfMemoryError e) {
        // Another worker's event still fills the heap, so this stays as it is.
      }
    }
  }
}
