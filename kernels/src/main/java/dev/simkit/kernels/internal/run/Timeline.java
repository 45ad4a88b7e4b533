package dev.simkit.kernels.internal.run;

import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Output;
import dev.simkit.api.internal.RunPlan;
import org.jspecify.annotations.Nullable;

/**
 * Where a run is in simulated time, and where its present stretch must stop. During a stretch it
 * belongs to whoever commits.
 */
public final class Timeline {
  /** Stands for no deadline. */
  public static final long NO_DEADLINE = Long.MAX_VALUE;

  private final long endTime;
  private final long endRunDelayTicks;
  private @Nullable Output endRequest;
  private long time;
  private long target = EventKey.NEVER;
  private long until;
  private long periodNanos;
  private long deadlineNanos = NO_DEADLINE;

  Timeline(RunPlan plan) {
    endTime = plan.endTime();
    endRunDelayTicks = plan.model().endRunDelayTicks();
    until = endTime;
  }

  /** Returns the time before which all events have run. Only a pilot leaves some at it run too. */
  public long time() {
    return time;
  }

  public void setTime(long newTime) {
    time = newTime;
  }

  /** Returns the time before which the present stretch runs events. It can only fall. */
  public long until() {
    return until;
  }

  /** Returns the end time, or the sooner end that an LP has asked for. */
  public long end() {
    return endRequest == null
        ? endTime
        : Math.min(endTime, EventKey.later(endRequest.time(), endRunDelayTicks + 1));
  }

  /** Sets the time to run to, and after how much real time to pause anyway; 0 for never. */
  public void aimAt(long newTarget, long newPeriodNanos) {
    target = newTarget;
    periodNanos = newPeriodNanos;
    deadlineNanos = NO_DEADLINE;
    aimAgain();
  }

  /** The period counts from the first event, so that even a very short one lets the run advance. */
  void startPeriod() {
    if (periodNanos > 0 && deadlineNanos == NO_DEADLINE) {
      deadlineNanos = System.nanoTime() + periodNanos;
    }
  }

  /** Takes back any {@link #stopBefore}, for the next stretch towards the same target. */
  public void aimAgain() {
    until = Math.min(target, end());
  }

  public void stopBefore(long soonerTime) {
    until = Math.min(until, soonerTime);
  }

  /** Notes a committed request to end the run. */
  public void requestEnd(Output request) {
    endRequest = Output.first(endRequest, request);
    stopBefore(end());
  }

  public @Nullable Output endRequest() {
    return endRequest;
  }

  /** Returns the reading of {@link System#nanoTime} at which to pause, once the clock runs. */
  public long deadlineNanos() {
    return deadlineNanos;
  }

  /** Returns whether the calling thread is interrupted, or the deadline has come. */
  public boolean isPauseDue() {
    return Thread.currentThread().isInterrupted()
        || (deadlineNanos != NO_DEADLINE && System.nanoTime() - deadlineNanos >= 0);
  }
}
