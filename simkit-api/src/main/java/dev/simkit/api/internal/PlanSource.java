package dev.simkit.api.internal;

import org.jspecify.annotations.Nullable;

/**
 * A superclass that lets SimKit's own tools see what a simulation would run. It is not nested in
 * {@link RunPlan}, as Javadoc 17 fails on a superclass inside a record that it does not document.
 */
public abstract class PlanSource {
  protected Runnable beforeEvents = () -> {};
  protected @Nullable RunObserver observer;
  protected CheckpointPlan checkpoints = CheckpointPlan.NONE;
  protected long buildNanos;

  /** The heap that whoever runs it needs, which the default event limit leaves free. */
  protected long extraHeapBytes;

  protected abstract RunPlan plan();
}
