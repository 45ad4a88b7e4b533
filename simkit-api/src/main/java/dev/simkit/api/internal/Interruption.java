package dev.simkit.api.internal;

import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Abandons the work before a run's first event, because its thread has been interrupted. Each long
 * loop of the set-up calls {@link #check}, and a kernel turns this into a report with no results.
 */
public final class Interruption extends RuntimeException {
  public Interruption() {
    super("interrupted during the set-up, before any event had run");
  }

  /** Throws one if this thread has been interrupted, which it then still is. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Interruption();
    }
  }

  /** Returns the report of a run that got no further than this. */
  public Report report(Kernel kernel, RunPlan plan, long startNanos) {
    return new RunReport(
        kernel.name(),
        kernel.isParallel() ? plan.threads() : 1,
        plan.seed(),
        plan.model().tick(),
        StopReason.INTERRUPTED,
        false,
        0,
        Optional.empty(),
        OptionalLong.empty(),
        "0".repeat(16),
        0,
        0,
        0,
        (double) (System.nanoTime() - startNanos) / 1e9,
        List.of(),
        Map.of("lps", (long) plan.model().size()),
        Map.of(),
        Map.of(),
        Map.of(),
        Map.of(),
        Map.of(),
        List.of(String.valueOf(getMessage())));
  }
}
