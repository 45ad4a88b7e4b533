package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Simulation;
import dev.simkit.api.internal.CheckpointPlan;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.RunPlan;
import java.nio.file.Path;

/**
 * The part of a run that a trial makes.
 *
 * @param fromTicks where it starts
 * @param toTicks where it pauses, or {@link EventKey#NEVER} for the workload's end
 * @param checkpoint the file with the run at its start; empty for a start at 0
 */
public record Span(long fromTicks, long toTicks, String checkpoint) {
  public static final Span WHOLE = new Span(0, EventKey.NEVER, "");

  public Span to(long ticks) {
    return new Span(fromTicks, ticks, checkpoint);
  }

  /**
   * Has a simulation start and stop there. A model whose state cannot be stored is run up to the
   * start.
   */
  Simulation applyTo(Simulation simulation) {
    if (checkpoint.isEmpty()) {
      return simulation.until(Math.min(toTicks, RunPlan.of(simulation).endTime()));
    }
    RunPlan.setCheckpointClient(simulation, stoppingAt(toTicks));
    return simulation.resume(Path.of(checkpoint));
  }

  static CheckpointPlan.Client stoppingAt(long ticks) {
    return new CheckpointPlan.Client() {
      @Override
      public long pauseTime() {
        return ticks;
      }

      @Override
      public boolean needsState() {
        return false;
      }
    };
  }
}
