package dev.simkit.benchmarks.internal.circuit;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.ReadOnly;
import dev.simkit.api.Results;

/**
 * Gives the primary inputs new values for each clock cycle. They come from Knuth's linear
 * congruential generator and not from {@code random()}, so that another simulator can repeat them.
 */
final class Stimulus extends Lp {
  /** How long a new value takes to reach its input, in picoseconds. */
  static final int DELAY_TICKS = 20;

  @ReadOnly private final int[] inputs;
  private final long periodTicks;
  private final boolean[] levels;
  private long x;
  private long cycles;

  Stimulus(int[] inputs, long periodTicks, long seed) {
    this.inputs = inputs;
    this.periodTicks = periodTicks;
    this.levels = new boolean[inputs.length];
    this.x = seed;
  }

  @Override
  protected void initialize() {
    driveInputs();
    send(self(), periodTicks - 1, Driver.UPDATE);
  }

  @Override
  protected void process(Event event) {
    cycles += warmedUp() ? 1 : 0;
    driveInputs();
    send(self(), periodTicks, Driver.UPDATE);
  }

  private void driveInputs() {
    for (int i = 0; i < inputs.length; i++) {
      x = x * 6364136223846793005L + 1442695040888963407L;
      boolean topBit = x < 0;
      if (topBit != levels[i]) {
        levels[i] = topBit;
        send(inputs[i], DELAY_TICKS, topBit ? Driver.RISE : Driver.FALL);
      }
    }
  }

  @Override
  protected void report(Results out) {
    out.total("cycles", cycles);
    // A circuit may have no outputs or no flip-flops, and still has these totals.
    out.total(Circuit.OUTPUT_ONES, 0);
    out.total(Circuit.STATE_ONES, 0);
  }
}
