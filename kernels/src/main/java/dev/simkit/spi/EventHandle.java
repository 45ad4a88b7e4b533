package dev.simkit.spi;

/**
 * An event as a kernel sees it. A handle is lent: it is valid until the callback that received it
 * returns, or until the next call on the {@link PendingEventSet} that returned it. To keep the
 * event, add it to a set or {@link #copy} it.
 */
public interface EventHandle {
  /** Returns its time, in the model's ticks. */
  long time();

  /** Returns the number of zero-delay sends in a row that led to it. */
  int depth();

  /** Returns the id of the LP that sent it. */
  int sender();

  /** Returns the id of the LP that is to run it. */
  int target();

  /**
   * Returns whether it comes before another in event order. Of two equal events, the lesser tag
   * does.
   */
  boolean precedes(EventHandle other);

  /**
   * Returns a word that is free for the kernel, such as to mark an anti-message. It starts as 0.
   */
  long tag();

  /** Sets that word. The event must not be in a set, whose order it could change. */
  void setTag(long tag);

  /** Returns a copy that stays valid. It allocates, which adding an event to a set does not. */
  EventHandle copy();
}
