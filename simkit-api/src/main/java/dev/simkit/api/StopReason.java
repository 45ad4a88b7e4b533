package dev.simkit.api;

/** Why a run ended. */
public enum StopReason {
  /** The run reached its end time, the time of a pause, or the end that an LP asked for. */
  END_TIME,
  /** No event or timer remained. */
  DRAINED,
  /** The thread was interrupted: the results are those of the run up to {@link Report#time}. */
  INTERRUPTED
}
