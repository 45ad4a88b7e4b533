package dev.simkit.kernels.internal.run;

import java.util.OptionalLong;

/**
 * How a whole run stands when its LPs report. The processes of a federation agree on it first.
 *
 * @param finished whether nothing is left to run
 * @param interrupted whether an interrupt stopped it before that
 */
public record RunState(boolean finished, boolean interrupted, OptionalLong lastEventTime) {
  public static RunState of(Run run, boolean interrupted) {
    return new RunState(run.isFinished(), interrupted && !run.isFinished(), run.lastEventTime());
  }
}
