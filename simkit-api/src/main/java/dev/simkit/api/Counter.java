package dev.simkit.api;

import dev.simkit.api.internal.LpActions;
import dev.simkit.api.internal.Statistic;

/** A count that starts when the warm-up period ends, from {@link Lp#counter}. */
public final class Counter extends Statistic {
  private long count;

  Counter(Lp owner, String name) {
    super(owner, name);
  }

  /** Adds one. */
  public void increment() {
    add(1);
  }

  /**
   * Adds an amount.
   *
   * @throws ModelException if the count would no longer fit a {@code long}
   */
  public void add(long amount) {
    if (LpActions.warmedUp(owner)) {
      long sum = plus(amount);
      save(0, count);
      count = sum;
    }
  }

  private long plus(long amount) {
    try {
      return Math.addExact(count, amount);
    } catch (ArithmeticException e) {
      throw new ModelException(
          "Counter.add on '" + name + "' overflows; count in a larger unit", e);
    }
  }

  /** Returns the count so far. */
  public long count() {
    return count;
  }

  @Override
  protected void report(Results out) {
    out.count(name, count);
  }

  @Override
  protected void restore(int slot, long old) {
    count = old;
  }
}
