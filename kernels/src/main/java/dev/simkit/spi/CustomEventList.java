package dev.simkit.spi;

/**
 * An event list of your own, for {@code cel:event-list=NAME} and for kernels that use {@link
 * PendingEventSet#fromOptions}. SimKit stores the events, and the list orders their numbers. Give
 * the class a public constructor with no arguments, and list it in {@code
 * META-INF/services/dev.simkit.spi.CustomEventList}.
 */
public interface CustomEventList {
  /** Returns the name that selects it: lower-case letters, digits and hyphens. */
  String name();

  /** Returns an empty queue, which one thread at a time will use. */
  EventQueue create(EventOrder order);

  /** The order of the events that are in one queue. */
  interface EventOrder {
    /** Returns whether one event comes before another. Only equal times need this. */
    boolean precedes(int event, int other);
  }

  /**
   * A priority queue of event numbers. These count from 0 and are reused, so they can index arrays.
   */
  interface EventQueue {
    /** Adds an event, which may be earlier than those that have been removed. */
    void add(long time, int event);

    /** Returns the first event. The queue is not empty. */
    int first();

    /** Removes the first event and returns it. The queue is not empty. */
    int removeFirst();
  }
}
