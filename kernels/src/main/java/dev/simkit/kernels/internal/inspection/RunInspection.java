package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Lp;
import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.run.ModelCode;
import dev.simkit.kernels.internal.sync.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * One run's {@link Inspection}. In a new JVM it takes tens of milliseconds, so it can go ahead on a
 * thread of its own, beside a sequential run.
 */
public final class RunInspection {
  private final Class<?> firstLp;
  private final StateSample.Summary state;
  private @Nullable Thread thread;
  private volatile @Nullable ModelCode code;

  /** Looks at some LPs, which may run as soon as this returns. */
  public RunInspection(LpCore[] lps) {
    firstLp = lps.length == 0 ? Lp.class : lps[0].getClass();
    state = StateSample.of(lps);
  }

  /** Starts the thread. The caller must then call {@link #awaitThread} or {@link #finish}. */
  public void goAhead() {
    if (!Inspection.isDone(firstLp, state)) {
      thread = new Thread(this::inspectAhead, "simkit-inspection");
      thread.start();
    }
  }

  private void inspectAhead() {
    try {
      Inspection.withoutStatics(firstLp, state);
    } catch (OutOfMemoryError e) {
      // An event may have filled the heap for a moment; finish() tries again.
    }
  }

  public void awaitThread() {
    if (thread != null && WorkerPool.joinUninterruptibly(thread)) {
      Thread.currentThread().interrupt();
    }
  }

  /** Completes the inspection, and returns what it has found. */
  public ModelCode finish() {
    ModelCode known = code;
    if (known != null) {
      return known;
    }
    awaitThread();
    known = Inspection.of(firstLp, state);
    code = known;
    return known;
  }
}
