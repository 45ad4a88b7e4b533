package dev.simkit.kernels.internal.state;

/**
 * How state is saved. Under every method, an LP that holds the JDK's mutable objects is saved
 * periodically.
 */
public enum SavingMethod {
  /**
   * An LP with few fields has them copied before each event, and one whose state is costly to
   * follow is saved periodically; the rest is incremental.
   */
  AUTO,
  /**
   * Each plain field and array element is compared with a shadow after the event, and logged if it
   * has changed. Containers log their own writes.
   */
  INCREMENTAL,
  /** The same, but each is logged for every event. */
  COPY,
  /**
   * All of the LP is copied every so many events. A rollback runs the events since the last copy
   * again.
   */
  PERIODIC
}
