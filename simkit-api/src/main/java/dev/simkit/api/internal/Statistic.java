package dev.simkit.api.internal;

import dev.simkit.api.Results;

/** A named measurement that belongs to an LP, starts after the warm-up and reports itself. */
public abstract class Statistic extends Container {
  /** No sum of such values overflows, however many they are, nor does its square. */
  private static final double LARGEST_VALUE = 1e130;

  protected final LpCore owner;
  protected final String name;

  @SuppressWarnings("this-escape") // The owner only stores the reference.
  protected Statistic(LpCore owner, String name) {
    this.owner = owner;
    this.name = name;
    owner.register(this);
  }

  protected abstract void report(Results out);

  /** Hands over whatever it has for a report beside the figures of its LP, which has this id. */
  protected void contribute(int lp, StatisticSink sink) {}

  /** Refuses a value that would spoil the figures. The call is named like "Tally.add". */
  protected final void checkValue(String call, double value) {
    if (!(Math.abs(value) <= LARGEST_VALUE)) {
      throw ModelErrors.badValue(call, name, value);
    }
  }
}
