package dev.simkit.federation.internal;

import dev.simkit.api.Report;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.internal.RunPlan;
import java.util.Map;

/**
 * What one process has been asked to run. The plan's threads are this process's own.
 *
 * @param identity what else all processes must agree on, such as the scenario and its settings
 * @param modelClasses finds the classes of payloads
 */
public record Job(RunPlan plan, Map<String, String> identity, ClassLoader modelClasses) {
  /** Returns rank 0's report of a run that was interrupted before its first event. */
  Report reportOf(Interruption inSetUp, long startNanos) {
    return inSetUp.report(Kernel.named(Federate.KERNEL), plan, startNanos);
  }
}
