package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Simulation;
import dev.simkit.api.internal.RunPlan;

/**
 * What part of a run is timed.
 *
 * @param endTicks replaces the model's end time
 * @param beforeEvents called when the set-up is done, before the clock starts
 */
public record TimedSpan(long endTicks, Runnable beforeEvents) {
  Simulation applyTo(Simulation simulation) {
    RunPlan.callBeforeEvents(simulation, beforeEvents);
    return simulation.until(endTicks);
  }
}
