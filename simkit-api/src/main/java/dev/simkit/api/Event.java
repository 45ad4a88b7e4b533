package dev.simkit.api;

/**
 * The event being processed: a kind, three words and perhaps a payload. The object is a view that
 * the kernel reuses, so it is valid only during {@link Lp#process}. {@code ProcessLp.receive} gets
 * a copy, which may be kept. Only SimKit implements this.
 */
public interface Event {
  /** Returns the event's time, in ticks. */
  long time();

  /** Returns the id of the LP that sent it. */
  int sender();

  /** Returns its priority, 0 unless the sender chose one. */
  int priority();

  /** Returns its kind. */
  int kind();

  /** Returns its first word. */
  long a();

  /** Returns its second word. */
  long b();

  /** Returns its third word. */
  long c();

  /** Returns whether it has a payload. */
  boolean hasPayload();

  /**
   * Returns its payload, which may be kept.
   *
   * @throws ModelException if it has none
   */
  <T> T payload(Class<T> type);

  /**
   * Ends the run, after the delay that the model gave {@link Model#allowEndRun}. Every event up to
   * and including that time still runs, on every LP. Of several calls, the earliest counts.
   *
   * @throws ModelException if the model has not allowed it
   */
  default void endRun() {
    throw new UnsupportedOperationException("only a running LP's event can end a run");
  }
}
