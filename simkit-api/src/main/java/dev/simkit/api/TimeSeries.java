package dev.simkit.api;

import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.Statistic;
import dev.simkit.api.internal.StatisticSink;
import java.util.ArrayList;
import java.util.List;

/**
 * How a value changes over a run, for {@link Report#series} and the plots of {@code simkit run
 * --out}. Make it while constructing or initialising an LP.
 *
 * <pre>{@code
 * private final TimeSeries length = TimeSeries.ofLevel(this, "length");
 * ...
 * length.record(queue.size());
 * }</pre>
 *
 * <p>It sums up each of at most 500 equal intervals, which widen as the run goes on, so it takes 16
 * KiB however much is recorded. It includes the warm-up period, whose right length it helps to
 * find. It is no part of the fingerprint.
 */
public final class TimeSeries extends Statistic {
  private static final int INTERVALS = 500;

  // An interval's cells. The sum of a level is weighted by ticks.
  private static final int COUNT = 0;
  private static final int SUM = 1;
  private static final int MIN = 2;
  private static final int MAX = 3;
  private static final int CELLS = 4;

  // The slots that follow those of the cells.
  private static final int WIDTH = INTERVALS * CELLS;
  private static final int LEVEL = WIDTH + 1;
  private static final int SINCE = WIDTH + 2;

  private final boolean isLevel;
  private final double[] cells = emptyCells();
  private long widthTicks = 1;
  private double level;
  private long sinceTime;

  /**
   * The values in one interval. For a level, the mean is weighted by time, and one that was
   * replaced at the instant it was recorded is no minimum or maximum.
   *
   * @param startTime the interval's first tick
   * @param endTime the tick after its last, or the time of the report if that is sooner
   * @param count how many values were recorded in it
   */
  public record Point(
      long startTime, long endTime, long count, double mean, double min, double max) {}

  private TimeSeries(Lp owner, String name, boolean isLevel) {
    super(owner, name);
    this.isLevel = isLevel;
  }

  /** Makes one in which a value holds until the next, as a queue's length does. It starts at 0. */
  public static TimeSeries ofLevel(Lp owner, String name) {
    return new TimeSeries(owner, name, true);
  }

  /** Makes one of separate values, such as waiting times. An interval with none has no point. */
  public static TimeSeries ofObservations(Lp owner, String name) {
    return new TimeSeries(owner, name, false);
  }

  /**
   * Records a value at the present time.
   *
   * @throws ModelException for NaN, or a value beyond 1e130 on either side of 0
   */
  public void record(double value) {
    checkValue("TimeSeries.record", value);
    long now = LpActions.now(owner);
    long interval = now / widthTicks;
    if (interval >= INTERVALS) {
      widen(widthFor(now));
      interval = now / widthTicks;
    }
    int at = (int) interval * CELLS;
    put(cells, at + COUNT, cells[at + COUNT] + 1);
    if (isLevel) {
      spreadLevel(cells, widthTicks, now);
      save(SINCE, sinceTime);
      sinceTime = now;
      saveDouble(LEVEL, level);
      level = value;
    } else {
      include(cells, at, value, value, value);
    }
  }

  /** Widths go 1, 5, 10, 50 and so on: they are round numbers, and each divides the next. */
  private long widthFor(long time) {
    long width = 1;
    for (int factor = 5; time / width >= INTERVALS; factor = 7 - factor) {
      width *= factor;
    }
    return Math.max(width, widthTicks);
  }

  private void widen(long newWidthTicks) {
    double[] wider = cellsAt(newWidthTicks);
    for (int slot = 0; slot < cells.length; slot++) {
      put(cells, slot, wider[slot]);
    }
    save(WIDTH, widthTicks);
    widthTicks = newWidthTicks;
  }

  /** Returns a copy of the cells, for intervals that are at least as wide as the present ones. */
  private double[] cellsAt(long newWidthTicks) {
    double[] wider = emptyCells();
    long joined = newWidthTicks / widthTicks;
    for (int interval = 0; interval < INTERVALS; interval++) {
      int from = interval * CELLS;
      int to = (int) (interval / joined) * CELLS;
      wider[to + COUNT] += cells[from + COUNT];
      include(wider, to, cells[from + SUM], cells[from + MIN], cells[from + MAX]);
    }
    return wider;
  }

  /** Adds the present level to the intervals in which it has held, up to a time. */
  private void spreadLevel(double[] target, long width, long untilTime) {
    for (long time = sinceTime; time < untilTime; ) {
      long ticks = Math.min(untilTime - time, width - time % width);
      include(target, (int) (time / width) * CELLS, level * (double) ticks, level, level);
      time += ticks;
    }
  }

  private void include(double[] target, int at, double sum, double min, double max) {
    put(target, at + SUM, target[at + SUM] + sum);
    if (min < target[at + MIN]) {
      put(target, at + MIN, min);
    }
    if (max > target[at + MAX]) {
      put(target, at + MAX, max);
    }
  }

  /** Only the series' own cells are state; a copy needs no undoing. */
  private void put(double[] target, int slot, double value) {
    if (target == cells) {
      saveDouble(slot, cells[slot]);
    }
    target[slot] = value;
  }

  private static double[] emptyCells() {
    double[] empty = new double[INTERVALS * CELLS];
    for (int at = 0; at < empty.length; at += CELLS) {
      empty[at + MIN] = Double.POSITIVE_INFINITY;
      empty[at + MAX] = Double.NEGATIVE_INFINITY;
    }
    return empty;
  }

  private List<Point> points() {
    long now = LpActions.now(owner);
    long width = widthFor(now - 1);
    double[] whole = cellsAt(width);
    if (isLevel) {
      spreadLevel(whole, width, now);
    }
    List<Point> points = new ArrayList<>();
    for (int interval = 0; interval < INTERVALS && interval <= now / width; interval++) {
      int at = interval * CELLS;
      long start = interval * width;
      long ticks = Math.min(width, now - start);
      double weight = isLevel ? (double) ticks : whole[at + COUNT];
      if (weight > 0) {
        double mean = whole[at + SUM] / weight;
        boolean onlyNaN = whole[at + MIN] > whole[at + MAX]; // as a stored checkpoint may hold
        points.add(
            new Point(
                start,
                start + ticks,
                (long) whole[at + COUNT],
                mean,
                onlyNaN ? mean : whole[at + MIN],
                onlyNaN ? mean : whole[at + MAX]));
      }
    }
    return List.copyOf(points);
  }

  @Override
  protected void report(Results out) {}

  @Override
  protected void contribute(int lp, StatisticSink sink) {
    sink.series(lp, name, points());
  }

  @Override
  protected void restore(int slot, long old) {
    switch (slot) {
      case WIDTH -> widthTicks = old;
      case LEVEL -> level = Double.longBitsToDouble(old);
      case SINCE -> sinceTime = old;
      default -> cells[slot] = Double.longBitsToDouble(old);
    }
  }
}
