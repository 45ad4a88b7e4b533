package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;

/** A priority queue of events. */
public interface EventList extends EventSink {
  /** What {@link #poll} returns when there are no events. */
  int NONE = -1;

  int size();

  /** Returns the block that holds the events; it is always the same object. */
  EventBlock events();

  /** Returns the index of the first event in {@link #events}, or {@link #NONE}. */
  int peek();

  /** Removes the first event and returns its index in {@link #events}, valid until the next add. */
  int poll();
}
