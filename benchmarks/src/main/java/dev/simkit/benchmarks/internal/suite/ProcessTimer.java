package dev.simkit.benchmarks.internal.suite;

import dev.simkit.experiments.internal.timing.JvmWarmUp;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.experiments.internal.timing.TrialRunner;

/**
 * Times whole processes, SimKit's and those of ns-2 and ns-3, from start to exit. It is not
 * shipped: the class path offers one through {@link java.util.ServiceLoader}. A measurement counts
 * no events, and has the statistic {@link #PACKETS}.
 */
public interface ProcessTimer extends TrialRunner {
  /** The name that stands for ns-2 in the place of a kernel's. */
  String NS2 = "ns-2";

  /** The same for ns-3. */
  String NS3 = "ns-3";

  /** The name of the count of packets delivered. */
  String PACKETS = "packetsDelivered";

  /** Returns the method for whole processes: each is a new JVM, and takes seconds, so few run. */
  static TimingMethod method(TimingMethod usual) {
    int rounds = Math.min(7, usual.repeats());
    return new TimingMethod(rounds, rounds, JvmWarmUp.NONE);
  }

  /** Returns whether it can time {@link #NS2} or {@link #NS3} on this machine. */
  boolean canRun(String simulator);
}
