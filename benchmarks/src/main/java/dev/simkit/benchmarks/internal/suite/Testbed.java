package dev.simkit.benchmarks.internal.suite;

import dev.simkit.experiments.internal.timing.TrialRunner;
import dev.simkit.experiments.internal.workload.Workload;

/** All that the suite and the speed targets need from the machine that they run on. */
public interface Testbed {
  /** Returns whether a kernel or another simulator, by name, can be run. */
  boolean has(String simulator);

  /** Returns the workload with an end time that gives about so many events. */
  Workload shorten(long events, Workload workload);

  /** Analyses a shortened ATM scenario. */
  ScenarioProfile profile(Workload shortened);

  /** Returns what makes runs in warm JVMs, or else a {@link ProcessTimer}. */
  TrialRunner runner(boolean wholeProcesses);

  /** Returns what makes the runs of a part of the suite. */
  default TrialRunner runner(SuitePart part) {
    return runner(part == SuitePart.PROCESS);
  }
}
