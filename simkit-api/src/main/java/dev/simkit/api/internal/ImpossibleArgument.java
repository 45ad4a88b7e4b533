package dev.simkit.api.internal;

/**
 * A call that makes no sense, but that models have been allowed to make, so that it keeps its
 * result and gets a warning. An LP notes each kind in a spare bit of its send count. The note is
 * thus undone with its event and stored in checkpoints, at no cost to any other event.
 */
public enum ImpossibleArgument {
  CHANCE(62, "chance with a probability that is not from 0 to 1"),
  UNIFORM(61, "uniform with limits that are out of order or NaN"),
  NORMAL(60, "normal with a negative standard deviation, or with NaN"),
  PARETO(59, "pareto with a minimum that is not above 0"),
  PERCENTILE(58, "percentile with a percentage that is not from 0 to 100");

  /** Its bit in {@link LpCore#sends}, which is part of the format of checkpoints. */
  final long flag;

  final String call;

  ImpossibleArgument(int bit, String call) {
    this.flag = 1L << bit;
    this.call = call;
  }
}
