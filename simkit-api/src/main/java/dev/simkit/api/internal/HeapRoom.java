package dev.simkit.api.internal;

import dev.simkit.api.ModelException;
import java.lang.ref.WeakReference;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a model that cannot fit the heap, before the collector spends minutes on finding so. It
 * counts only bytes that are certain, and never guesses from the LPs so far, which may be the
 * largest: a model that fits is never refused.
 */
public final class HeapRoom {
  /** An LP with no fields of its own, and its random stream, with the smallest object headers. */
  public static final int LEAST_LP_BYTES = 120;

  /** A full collection may leave this share of the heap as garbage (MarkSweepDeadRatio). */
  private static final double UNCOLLECTED = 0.05;

  /** After a false alarm, at least this share of the heap is allocated before the next. */
  private static final double BETWEEN_COLLECTIONS = 0.02;

  private HeapRoom() {}

  /** Refuses a model of so many LPs, unless these bytes may fit beside what is in the heap. */
  public static void require(long bytes, int lps) {
    if (excess(bytes) > UNCOLLECTED + BETWEEN_COLLECTIONS) {
      boolean collected = collect();
      if (bytes > Runtime.getRuntime().maxMemory() || (collected && excess(bytes) > UNCOLLECTED)) {
        throw refusal(lps, null);
      }
    }
  }

  /** Returns the error for a model of so many LPs that does not fit. */
  public static ModelException refusal(int lps, @Nullable OutOfMemoryError cause) {
    String message =
        String.format(
            Locale.ROOT,
            "out of memory with a heap of %,d MB; the model's %,d LPs do not fit, at %d bytes each besides their own state and channels; use fewer, or give more heap with -Xmx (for simkit, in JAVA_OPTS)",
            Runtime.getRuntime().maxMemory() >> 20,
            lps,
            LEAST_LP_BYTES);
    return cause == null ? new ModelException(message) : new ModelException(message, cause);
  }

  /** Returns by what share of the heap these bytes would overfill it, garbage included. */
  private static double excess(long bytes) {
    Runtime jvm = Runtime.getRuntime();
    return (double) (jvm.totalMemory() - jvm.freeMemory() + bytes) / (double) jvm.maxMemory() - 1;
  }

  /** Returns false if the JVM is set to ignore the request. */
  private static boolean collect() {
    WeakReference<Object> garbage = new WeakReference<>(new Object());
    System.gc();
    return garbage.refersTo(null);
  }
}
