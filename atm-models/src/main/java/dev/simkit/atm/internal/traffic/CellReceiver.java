package dev.simkit.atm.internal.traffic;

import dev.simkit.api.Counter;
import dev.simkit.api.Histogram;
import dev.simkit.api.Results;
import dev.simkit.atm.internal.cell.Cell;

/** A host's receiving side: it measures loss and delay, and reassembles AAL5 frames. */
final class CellReceiver {
  private static final long TICKS_PER_NANOSECOND = 1_000;
  private static final int DAMAGED = -1;
  private static final int BETWEEN_FRAMES = -2;

  private final long fixedDelayTicks;

  /** The variable part of the delay only, so that a long route does not reduce its precision. */
  private final Histogram queueingDelays;

  private final Counter lost;
  private final Counter tagged;
  private long delivered;
  private long missing;

  /** The length of the frame that is coming in, or one of the two states above. */
  private int frameBytes = BETWEEN_FRAMES;

  CellReceiver(long fixedDelayTicks, Histogram queueingDelays, Counter lost, Counter tagged) {
    this.fixedDelayTicks = fixedDelayTicks;
    this.queueingDelays = queueingDelays;
    this.lost = lost;
    this.tagged = tagged;
  }

  /** Takes a cell. Returns the length of the intact frame that it ends, or a negative number. */
  int accept(long header, long delayTicks, long payload) {
    long gap = Cell.gap(header, delivered++ + missing);
    if (gap > 0) {
      missing += gap;
      lost.add(gap);
    }
    if (Cell.has(header, Cell.TAGGED)) {
      tagged.increment();
    }
    queueingDelays.add((delayTicks - fixedDelayTicks) / TICKS_PER_NANOSECOND);
    return Cell.has(header, Cell.FRAMED) ? reassemble(header, gap, payload) : DAMAGED;
  }

  /** As in AAL5, a frame is whatever lies between two last cells, so losing one damages two. */
  private int reassemble(long header, long gap, long payload) {
    if (frameBytes == BETWEEN_FRAMES) {
      frameBytes = Cell.has(header, Cell.FIRST) ? (int) payload : DAMAGED;
    } else if (gap > 0) {
      frameBytes = DAMAGED;
    }
    if (!Cell.has(header, Cell.LAST)) {
      return DAMAGED;
    }
    int whole = frameBytes;
    frameBytes = BETWEEN_FRAMES;
    return whole;
  }

  void report(Results out) {
    out.count("cellsDelivered", delivered);
    out.total("cellsDelivered", delivered);
    if (queueingDelays.count() > 0) {
      long fixedNanos = fixedDelayTicks / TICKS_PER_NANOSECOND;
      out.value(
          "lossRatio", (double) lost.count() / (double) (lost.count() + queueingDelays.count()));
      out.count("delayNanos.fixed", fixedNanos);
      out.value("delayNanos.mean", (double) fixedNanos + queueingDelays.mean());
      out.count("delayNanos.p50", fixedNanos + queueingDelays.percentile(50));
      out.count("delayNanos.p90", fixedNanos + queueingDelays.percentile(90));
      out.count("delayNanos.p99", fixedNanos + queueingDelays.percentile(99));
      out.count("delayNanos.p999", fixedNanos + queueingDelays.percentile(99.9));
    }
  }
}
