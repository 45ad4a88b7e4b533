package dev.simkit.kernels.internal.warp;

import dev.simkit.api.Tick;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Padded;
import dev.simkit.kernels.internal.sync.TimeBound;
import dev.simkit.kernels.internal.sync.VirtualTime;
import org.jspecify.annotations.Nullable;

/**
 * How far beyond GVT a worker may run. An adaptive window starts without limit, halves while much
 * of the worker's work is undone, and widens again while little is and the window is what holds it
 * back.
 *
 * <p>Whatever the setting, the window closes for a few rounds when nearly all work is undone. A
 * wrong event can otherwise circle among the workers for ever, one step ahead of its anti-message.
 */
final class OptimismWindow extends Padded {
  private static final int EPOCH_RECORDS = 4096;
  private static final int EPOCH_ROUNDS = 32;
  private static final double NARROW_ABOVE_WASTE = 0.1;
  private static final double WIDEN_BELOW_WASTE = 0.03;

  private static final double CLOSE_ABOVE_WASTE = 0.9;
  private static final int CLOSED_ROUNDS = 8;

  private final boolean adaptive;
  private int closedRounds;
  private long widthTicks;
  private long greatestLead;
  private boolean wasLimiting;
  private int rounds;
  private long recordsAtStart;
  private long undoneAtStart;
  @Nullable Object t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te; // see Padded

  OptimismWindow(String option, Tick tick) {
    adaptive = option.equals(WarpOptions.ADAPTIVE);
    widthTicks = adaptive || option.equals(WarpOptions.OFF) ? EventKey.NEVER : tick.parse(option);
  }

  /** Sets a bound to the end of the window. */
  void limit(TimeBound bound, VirtualTime gvt) {
    if (closedRounds > 0) {
      bound.set(gvt.time(), gvt.depth());
    } else {
      bound.set(EventKey.later(gvt.time(), widthTicks), Integer.MAX_VALUE);
    }
  }

  /** Notes the worker's next event time, and returns whether it will soon need a new GVT. */
  boolean observeNext(long nextTime, VirtualTime gvt) {
    long lead = nextTime - gvt.time();
    wasLimiting |= lead > widthTicks;
    greatestLead = Math.max(greatestLead, Math.min(lead, widthTicks));
    return lead > widthTicks / 2;
  }

  /** Called for each new GVT, with the worker's running totals. */
  void adapt(long records, long undone) {
    long done = records - recordsAtStart;
    closedRounds = Math.max(0, closedRounds - 1);
    if (++rounds < EPOCH_ROUNDS && done < EPOCH_RECORDS) {
      return;
    }
    double waste = (double) (undone - undoneAtStart) / (double) Math.max(1, done);
    if (waste > CLOSE_ABOVE_WASTE) {
      closedRounds = CLOSED_ROUNDS;
    }
    if (adaptive && waste > NARROW_ABOVE_WASTE) {
      widthTicks = greatestLead / 2;
    } else if (adaptive && waste < WIDEN_BELOW_WASTE && wasLimiting) {
      widthTicks = EventKey.later(widthTicks, widthTicks / 4 + 1);
    }
    greatestLead = 0;
    wasLimiting = false;
    rounds = 0;
    recordsAtStart = records;
    undoneAtStart = undone;
  }
}
