package dev.simkit.experiments.internal.timing;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the JIT compiler's work on a run's set-up apart from its work on the events. Set-up code
 * runs once in a run, so it is compiled bit by bit for minutes, and would take a core from the
 * first events.
 */
final class CompilerWatch {
  private static final long STEP_NANOS = 10_000_000;
  private static final int MAX_STEPS = 100;

  private final @Nullable CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
  private double setUpSeconds;
  private double atRunStart;

  void startRun() {
    atRunStart = totalSeconds();
  }

  /** Waits until this process is idle, as the compiler reports only finished work. */
  void awaitIdle() {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long used = STEP_NANOS;
    for (int step = 0; step < MAX_STEPS && used > 0; step++) {
      long before = system.getProcessCpuTime();
      LockSupport.parkNanos(2 * STEP_NANOS); // Linux counts in steps of 10 ms.
      used = system.getProcessCpuTime() - before;
    }
    setUpSeconds += totalSeconds() - atRunStart;
  }

  /** Returns the time that it has spent compiling while events ran. */
  double eventSeconds() {
    return totalSeconds() - setUpSeconds;
  }

  private double totalSeconds() {
    return compiler == null ? 0 : (double) compiler.getTotalCompilationTime() / 1e3;
  }
}
