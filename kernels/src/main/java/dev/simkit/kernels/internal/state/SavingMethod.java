package dev.simkit.kernels.internal.state;

/** How plain fields and arrays are saved. Containers always log their own writes. */
public enum SavingMethod {
  /** An LP with few fields has them copied before each event; the rest is incremental. */
  AUTO,
  /** Each is compared with a shadow after the event, and logged if it has changed. */
  INCREMENTAL,
  /** Each is logged for every event. */
  COPY
}
