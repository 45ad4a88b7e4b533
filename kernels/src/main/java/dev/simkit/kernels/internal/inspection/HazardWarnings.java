package dev.simkit.kernels.internal.inspection;

import dev.simkit.api.Lp;
import dev.simkit.api.internal.LpCore;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.sync.WorkerPool;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds the warnings of an {@link Inspection} to a run. In a new JVM that takes tens of
 * milliseconds, so it can go on beside the first events.
 */
public final class HazardWarnings {
  /** A model with more than this many has its author's attention already. */
  private static final int MAX_WARNINGS = 12;

  private final Run run;
  private final Class<?> firstLp;
  private final StateSample.Summary state;
  private final @Nullable Thread thread;

  /**
   * Looks at a run's LPs, which may run as soon as this returns. The caller must call {@link
   * #finish}.
   */
  public HazardWarnings(Run run) {
    this.run = run;
    LpCore[] lps = run.ownLps();
    firstLp = lps.length == 0 ? Lp.class : lps[0].getClass();
    state = StateSample.of(lps);
    run.inspectCodeWith(() -> Inspection.of(firstLp, state).code());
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

  /** Waits for the inspection, and gives its warnings. */
  public void finish() {
    if (thread != null && WorkerPool.joinUninterruptibly(thread)) {
      Thread.currentThread().interrupt();
    }
    List<String> hazards = Inspection.of(firstLp, state).hazards();
    for (String hazard : hazards.subList(0, Math.min(hazards.size(), MAX_WARNINGS))) {
      run.warn(
          hazard
              + ", so the answer may depend on the kernel or the day; run 'simkit check', or mark it @Deterministic if it is harmless");
    }
    if (hazards.size() > MAX_WARNINGS) {
      run.warn("the model's code has " + (hazards.size() - MAX_WARNINGS) + " more such hazards");
    }
  }
}
