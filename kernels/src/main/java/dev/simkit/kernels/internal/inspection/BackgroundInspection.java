package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Lp;
import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.run.ModelCode;
import dev.simkit.kernels.internal.sync.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Inspection} on a thread of its own. In a new JVM it takes tens of milliseconds, so a
 * sequential run goes on beside it.
 */
public final class BackgroundInspection {
  private final Class<?> firstLp;
  private final StateSample.Summary state;
  private final @Nullable Thread thread;
  private volatile @Nullable ModelCode code;

  /**
   * Looks at some LPs, which may run as soon as this returns. Someone must call {@link #finish}.
   */
  public BackgroundInspection(LpCore[] lps) {
    firstLp = lps.length == 0 ? Lp.class : lps[0].getClass();
    state = StateSample.of(lps);
    thread =
        Inspection.isDone(firstLp, state)
            ? null
            : new Thread(this::inspectAhead, "simkit-inspection");
    if (thread != null) {
      thread.start();
    }
  }

  private void inspectAhead() {
    try {
      Inspection.of(firstLp, state);
    } catch (OutOfMemoryError e) {
      // An event may have filled the heap for a moment; finish() tries again.
    }
  }

  /** Waits for the inspection, and returns what it has found. */
  public ModelCode finish() {
    ModelCode known = code;
    if (known != null) {
      return known;
    }
    if (thread != null && WorkerPool.joinUninterruptibly(thread)) {
      Thread.currentThread().interrupt();
    }
    known = Inspection.of(firstLp, state);
    code = known;
    return known;
  }
}
