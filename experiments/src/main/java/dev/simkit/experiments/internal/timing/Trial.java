package dev.simkit.experiments.internal.timing;

import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;

/** One run, described fully enough for another JVM to make it. */
public record Trial(Workload workload, KernelChoice kernel, int threads, Span span) {
  public Trial(Workload workload, KernelChoice kernel, int threads) {
    this(workload, kernel, threads, Span.WHOLE);
  }
}
