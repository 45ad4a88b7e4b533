package dev.simkit.api;

/** Why a run stopped. */
public enum StopReason {
  /** The run reached its end time, with events or timers left. */
  END_TIME,
  /** No event or timer remained. */
  DRAINED,
  /** The thread was interrupted: the results are those of the run up to {@link Report#time}. */
  INTERRUPTED,
  /** The run is paused before its end, at {@link Report#time}, and can go on. */
  PAUSED,
  /** An LP called {@link Event#endRun}; {@link Report#endedBy} names it. */
  ENDED_BY_LP
}
