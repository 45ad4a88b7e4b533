package dev.simkit.benchmarks.internal.suite;

import dev.simkit.benchmarks.internal.compare.Bench;
import dev.simkit.benchmarks.internal.compare.Measurement;
import dev.simkit.benchmarks.internal.compare.Trial;
import dev.simkit.benchmarks.internal.run.Workload;

/** All that the suite needs from the machine that it runs on. */
public interface Laboratory {
  /** Returns whether a kernel or another simulator, by name, can be run. */
  boolean has(String simulator);

  /** Returns the workload with an end time that gives about so many events. */
  Workload shorten(long events, Workload workload);

  /** Analyses a shortened ATM scenario. */
  Profile profile(Workload shortened);

  /** Makes one run for a part. */
  Measurement run(Part part, Trial trial) throws Bench.Failure, InterruptedException;

  /** Lets go of the JVMs that it has kept warm. */
  void clear();
}
