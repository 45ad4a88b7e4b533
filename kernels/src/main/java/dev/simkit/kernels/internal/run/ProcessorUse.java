package dev.simkit.kernels.internal.run;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Measures how many cores the process is getting. A worker that the operating system has put off
 * its core seems busy, so idle time cannot show that. The JIT compiler and the garbage collector
 * count as part of the process, and so are not taken for another program.
 */
final class ProcessorUse {
  /** Linux counts processor time in steps of 10 ms, and a reading takes about 0.05 ms. */
  private static final long WINDOW_NANOS = 150_000_000;

  /** Two workers beside one busy program get two thirds, or three quarters with the compiler. */
  private static final double ENOUGH_OF_A_CORE = 0.8;

  private static final long UNKNOWN = -1;

  private final LongSupplier processorNanos;
  private long startNanos;
  private long startProcessorNanos;
  private boolean measuring;
  private boolean lacking;

  ProcessorUse() {
    this(
        () ->
            ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(Duration::toNanos)
                .orElse(UNKNOWN));
  }

  /** Makes one from the process's total processor time, which is -1 where it is not known. */
  ProcessorUse(LongSupplier processorNanos) {
    this.processorNanos = processorNanos;
  }

  /** Forgets what it has measured, as the workers have changed or paused. */
  void reset() {
    measuring = false;
    lacking = false;
  }

  /** Returns whether the last whole window had clearly less than a core for each worker. */
  boolean lacksCores(long nowNanos, int workers) {
    long nanos = nowNanos - startNanos;
    if (!measuring || nanos >= WINDOW_NANOS) {
      long total = processorNanos.getAsLong();
      lacking =
          measuring
              && total != UNKNOWN
              && (double) (total - startProcessorNanos)
                  < ENOUGH_OF_A_CORE * workers * (double) nanos;
      measuring = true;
      startNanos = nowNanos;
      startProcessorNanos = total;
    }
    return lacking;
  }
}
