package dev.simkit.kernels.internal.warp;

import dev.simkit.api.Tick;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.TimeBound;
import dev.simkit.kernels.internal.sync.VirtualTime;
import org.jspecify.annotations.Nullable;

/**
 * How far beyond GVT a worker may run. An adaptive window starts as wide as the worker's first
 * batch. It halves while much of the worker's work is undone, and widens while little is and the
 * window is what holds it back: by a quarter, or to double if it has never been too wide or nothing
 * was undone.
 *
 * <p>Whatever the setting, the window closes for a few rounds when nearly all work is undone. A
 * wrong event can otherwise circle among the workers for ever, one step ahead of its anti-message.
 */
final class OptimismWindow extends Padded {
  private static final int EPOCH_RECORDS = 4096;
  private static final int EPOCH_BATCHES = 32;
  private static final int FIRST_EPOCH_BATCHES = 4;

  /** An epoch ends early once this many records, and most of its own, have been undone. */
  private static final int THRASHING_RECORDS = 128;

  private static final double NARROW_ABOVE_WASTE = 0.1;
  private static final double WIDEN_BELOW_WASTE = 0.03;
  private static final double CLOSE_ABOVE_WASTE = 0.9;
  private static final int ROUNDS_PER_CHECK = 32;
  private static final int CLOSED_ROUNDS = 8;

  private final boolean adaptive;
  private int closedRounds;
  private long widthTicks;
  private boolean hasNarrowed;

  /** How far the worker had run when the window last narrowed, until the base has got there. */
  private long recoveryEnd;

  private double recordsPerTick;

  // The present epoch.
  private long greatestLead;
  private boolean wasLimiting;
  private int batches;
  private long recordsAtStart;
  private long undoneAtStart;
  private long baseAtStart;

  // Since it last checked whether to close.
  private int rounds;
  private long recordsAtCheck;
  private long undoneAtCheck;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  /**
   * Makes one; an adaptive one starts from a width that an earlier stretch has found, unless that
   * is NEVER.
   */
  OptimismWindow(String option, Tick tick, long learntTicks) {
    adaptive = option.equals(WarpOptions.ADAPTIVE);
    widthTicks =
        adaptive
            ? learntTicks
            : option.equals(WarpOptions.OFF) ? EventKey.NEVER : tick.parse(option);
  }

  /** Sets a bound to the end of the window, which starts at GVT or at a fresher estimate of it. */
  void limit(TimeBound bound, VirtualTime gvt, long base) {
    if (isClosed()) {
      bound.set(gvt.time(), gvt.depth());
    } else {
      bound.set(EventKey.later(base, widthTicks), Integer.MAX_VALUE);
    }
  }

  long widthTicks() {
    return widthTicks;
  }

  boolean isClosed() {
    return closedRounds > 0;
  }

  /** Returns about how many of the worker's events fall in a span, or 0 until that is known. */
  long eventsIn(long ticks) {
    return (long) (recordsPerTick * (double) ticks);
  }

  /** Returns whether an event is in the second half of the window, or beyond it. */
  boolean isNearEnd(long time, long base) {
    return time - base > widthTicks / 2;
  }

  /**
   * Called for each new GVT, with the worker's running totals. Only new values of GVT open a closed
   * window.
   */
  void onNewGvt(long records, long undone) {
    closedRounds = Math.max(0, closedRounds - 1);
    long done = records - recordsAtCheck;
    if (++rounds >= ROUNDS_PER_CHECK || done >= EPOCH_RECORDS) {
      if ((double) (undone - undoneAtCheck) > CLOSE_ABOVE_WASTE * (double) Math.max(1, done)) {
        closedRounds = CLOSED_ROUNDS;
      }
      rounds = 0;
      recordsAtCheck = records;
      undoneAtCheck = undone;
    }
  }

  /**
   * Called after each batch that was not empty, with the worker's running totals.
   *
   * @param reached the time of the worker's next event or, if it has none, of its last
   */
  void adapt(long records, long undone, long base, long reached) {
    long lead = reached - base;
    if (adaptive && widthTicks == EventKey.NEVER && lead > 0) {
      widthTicks = lead;
      baseAtStart = base;
    }
    wasLimiting |= lead > widthTicks;
    greatestLead = Math.max(greatestLead, Math.min(lead, widthTicks));
    long done = records - recordsAtStart;
    long wasted = undone - undoneAtStart;
    if (base < recoveryEnd && done < EPOCH_RECORDS) {
      // What is undone now ran under the wider window, and must not narrow it again.
      undoneAtStart = undone;
      return;
    }
    recoveryEnd = 0;
    if (++batches >= (hasNarrowed ? EPOCH_BATCHES : FIRST_EPOCH_BATCHES)
        || done >= EPOCH_RECORDS
        || (wasted >= THRASHING_RECORDS && 2 * wasted > done)) {
      resize((double) wasted / (double) Math.max(1, done), base);
      recordsPerTick =
          (double) Math.max(0, done - wasted) / (double) Math.max(1, base - baseAtStart);
      greatestLead = 0;
      wasLimiting = false;
      batches = 0;
      recordsAtStart = records;
      undoneAtStart = undone;
      baseAtStart = base;
    }
  }

  private void resize(double waste, long base) {
    if (adaptive && waste > NARROW_ABOVE_WASTE) {
      widthTicks = greatestLead / 2;
      recoveryEnd = EventKey.later(base, greatestLead);
      hasNarrowed = true;
    } else if (adaptive && waste < WIDEN_BELOW_WASTE && wasLimiting) {
      long growth = hasNarrowed && waste > 0 ? widthTicks / 4 : widthTicks;
      widthTicks = Math.min(EventKey.NEVER - 1, EventKey.later(widthTicks, growth + 1));
    }
  }
}
