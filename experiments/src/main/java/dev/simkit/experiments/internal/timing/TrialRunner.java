package dev.simkit.experiments.internal.timing;

import java.util.Map;

/** Makes the runs that a {@link TimingLoop} asks for, one at a time. */
@FunctionalInterface
public interface TrialRunner {
  /**
   * Makes one timed run.
   *
   * @throws Failure if the model, the kernel or the process failed
   */
  Measurement run(Configuration configuration) throws Failure, InterruptedException;

  /** Warms up the JVM that will make a configuration's next run, unless that has been done. */
  default void warmUp(Configuration configuration, JvmWarmUp warmUp)
      throws Failure, InterruptedException {}

  /** Makes runs that are not timed, and returns where their time went, if it can tell. */
  default Map<Activity, Double> sample(Configuration configuration)
      throws Failure, InterruptedException {
    return Map.of();
  }

  /** Ends the JVMs that have been kept, so that later runs get new ones. */
  default void endJvms() {}

  /** A run that gave no measurement. The message is one line. */
  final class Failure extends Exception {
    public Failure(String message) {
      super(message);
    }
  }
}
