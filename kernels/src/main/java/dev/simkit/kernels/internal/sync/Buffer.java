package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.EventBlock;
import org.jspecify.annotations.Nullable;

/** A fixed array of events: one link in a channel's chain, or in a pool's. */
public final class Buffer extends EventBlock {
  /** The events in a buffer. */
  static final int EVENTS = 32;

  /** The writer sets it before it publishes the count that lets a reader follow it. */
  @Nullable Buffer next;

  Buffer(int capacity) {
    super(capacity);
  }

  /** Returns the empty start of a chain, so that an unused channel costs no buffer. */
  public static Buffer start() {
    return new Buffer(0);
  }
}
