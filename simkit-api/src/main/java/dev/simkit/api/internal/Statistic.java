package dev.simkit.api.internal;

import dev.simkit.api.Results;

/** A named measurement that belongs to an LP, starts after the warm-up and reports itself. */
public abstract class Statistic extends Container {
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

  protected final void warnOfValue(int lp, StatisticSink sink, String kind, boolean infinite) {
    sink.warning(
        lp,
        "gave the %s '%s' %s, which spoils its mean"
            .formatted(kind, name, infinite ? "an infinite value" : "NaN"));
  }
}
