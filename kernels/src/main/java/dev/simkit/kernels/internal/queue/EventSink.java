package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;

/** Takes an event from a block. */
@FunctionalInterface
public interface EventSink {
  void add(EventBlock source, int index);
}
