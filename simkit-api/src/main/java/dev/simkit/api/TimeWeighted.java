package dev.simkit.api;

import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.Statistic;

/**
 * A level, such as a queue's length, averaged over the time since the warm-up period; from {@link
 * Lp#timeWeighted}. It reports {@code NAME.mean} and {@code NAME.max}.
 */
public final class TimeWeighted extends Statistic {
  private static final int LEVEL = 0;
  private static final int AREA = 1;
  private static final int SINCE = 2;
  private static final int MAX = 3;

  private double level;
  private double area;
  private long sinceMeasuredTicks;
  private double max = Double.NEGATIVE_INFINITY; // of the measured levels before this one

  TimeWeighted(Lp owner, String name) {
    super(owner, name);
  }

  /**
   * Changes the level, from now on.
   *
   * @throws ModelException for NaN, or a level beyond 1e130 on either side of 0
   */
  public void set(double newLevel) {
    checkValue("TimeWeighted.set or add", newLevel);
    long measured = measuredTicks();
    if (measured > sinceMeasuredTicks) {
      saveDouble(AREA, area);
      area += level * (double) (measured - sinceMeasuredTicks);
      save(SINCE, sinceMeasuredTicks);
      sinceMeasuredTicks = measured;
    }
    if (level > max && measured > 0) {
      saveDouble(MAX, max);
      max = level;
    }
    saveDouble(LEVEL, level);
    level = newLevel;
  }

  /** Raises the level or, with a negative amount, lowers it. */
  public void add(double amount) {
    set(level + amount);
  }

  /** Returns the current level. */
  public double level() {
    return level;
  }

  /** Returns the mean level so far, or the current one if no time has been measured. */
  public double mean() {
    long measured = measuredTicks();
    return measured == 0
        ? level
        : (area + level * (double) (measured - sinceMeasuredTicks)) / (double) measured;
  }

  /** Returns the highest level so far. */
  public double max() {
    return Math.max(max, level);
  }

  private long measuredTicks() {
    return LpActions.measuredTicks(owner);
  }

  @Override
  protected void report(Results out) {
    out.value(name + ".mean", mean());
    out.value(name + ".max", max());
  }

  @Override
  protected void restore(int slot, long old) {
    switch (slot) {
      case LEVEL -> level = Double.longBitsToDouble(old);
      case AREA -> area = Double.longBitsToDouble(old);
      case SINCE -> sinceMeasuredTicks = old;
      default -> max = Double.longBitsToDouble(old);
    }
  }
}
