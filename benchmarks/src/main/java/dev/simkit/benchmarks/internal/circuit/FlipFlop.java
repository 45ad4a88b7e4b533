package dev.simkit.benchmarks.internal.circuit;

import dev.simkit.api.Event;
import dev.simkit.api.Results;

/**
 * A D flip-flop, which takes its input at the last tick of each clock cycle. One that has no
 * readers samples each primary output.
 */
final class FlipFlop extends Driver {
  private final String total;
  private final long periodTicks;
  private boolean input;
  private long ones;

  /** Makes one that adds each 1 that it takes to the total of this name. */
  FlipFlop(String total, long periodTicks, int[] readers, int delayTicks) {
    super(readers, delayTicks);
    this.total = total;
    this.periodTicks = periodTicks;
  }

  @Override
  protected void initialize() {
    send(self(), periodTicks - 1, UPDATE);
  }

  @Override
  protected void process(Event event) {
    if (event.kind() != UPDATE) {
      input = event.kind() == RISE;
      return;
    }
    if (input != level()) {
      toggle();
    }
    ones += input && warmedUp() ? 1 : 0;
    if (tracing()) {
      trace(input ? "1" : "0");
    }
    send(self(), periodTicks, UPDATE);
  }

  @Override
  protected void report(Results out) {
    out.total(total, ones);
  }
}
