package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.Padded;
import org.jspecify.annotations.Nullable;

/**
 * Limits the events that a worker has run ahead of GVT, and so the events that it can have sent: a
 * source that never receives cannot flood its sink. The limit shrinks while the run is over its
 * event limit.
 */
final class FlowControl extends Padded {
  /** Without flow control, a worker still asks for GVT as often as with this limit. */
  private static final long DEFAULT_LIMIT = 8192;

  /** Where workers share a core, running further ahead only takes the core from the slowest. */
  private static final long OVERSUBSCRIBED_LIMIT = 1024;

  /** GVT frees the history a round late, so it is asked for this often while the limit fills. */
  private static final int ROUNDS_PER_LIMIT = 4;

  private final long maxLimit;
  private final long memoryLimit;
  private long limit;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  FlowControl(WarpOptions options, long eventLimit, boolean oversubscribed) {
    // Undoing a record brings back its event and adds an anti-message for each send.
    memoryLimit = Math.max(1, eventLimit / 16);
    long wanted =
        Math.min(options.maxUncommitted(), oversubscribed ? OVERSUBSCRIBED_LIMIT : Long.MAX_VALUE);
    maxLimit = options.flowControl() ? Math.min(wanted, memoryLimit) : 1L << 40;
    limit = maxLimit;
  }

  /** Returns how many more events the worker may run ahead; 0 or less if it is full. */
  long room(History history) {
    return limit - history.size();
  }

  /** Lets the worker run as far ahead as memory allows, until the next GVT round. */
  void lift() {
    limit = Math.max(limit, memoryLimit);
  }

  /**
   * Returns how many events may run unsaved before GVT must follow. Those cannot be taken back when
   * memory is short, so the event limit bounds them even without flow control.
   */
  long unsavedLimit() {
    return Math.min(limit, memoryLimit);
  }

  /** Returns whether an event that ran far too early is keeping later records from being freed. */
  boolean isFarOverLimit(History history) {
    return history.size() > 2 * limit;
  }

  /** Returns whether enough events have run since the last report to ask for GVT again. */
  boolean wantsGvt(long recordsSinceReport) {
    return recordsSinceReport >= Math.min(limit, DEFAULT_LIMIT) / ROUNDS_PER_LIMIT;
  }

  /** Called in each GVT round. */
  void adapt(History history, boolean overEventLimit) {
    limit =
        overEventLimit
            ? Math.max(1, Math.min(limit, history.size()) / 2)
            : Math.min(maxLimit, limit + limit / 16 + 1);
  }
}
