package dev.simkit.atm.internal.traffic;

import dev.simkit.api.ReadOnly;

/**
 * The deterministic and the Bernoulli model: single cells, in two independent directions.
 *
 * @param reverse a flow whose rate is 0 if the sink sends nothing
 */
@ReadOnly
public record CellTraffic(Spacing spacing, Direction forward, Direction reverse)
    implements TrafficModel {
  /** What separates a cell from the next. */
  public enum Spacing {
    /** Always the same time. */
    DETERMINISTIC,
    /** A geometric number of the link's cell slots. */
    BERNOULLI
  }

  /** One direction's mean rate, and the number of cells after which it ends. */
  public record Direction(double bitsPerSecond, long cells) {}

  @Override
  public AtmHost source(HostConfig host) {
    return new CellSource(host, spacing, forward, !isTwoWay());
  }

  @Override
  public AtmHost sink(HostConfig host) {
    return isTwoWay() ? new CellSource(host, spacing, reverse, false) : new CellSink(host);
  }

  @Override
  public double forwardRate() {
    return forward.bitsPerSecond();
  }

  @Override
  public double reverseRate() {
    return reverse.bitsPerSecond();
  }

  @Override
  public boolean isTwoWay() {
    return reverse.bitsPerSecond() > 0;
  }
}
