package dev.simkit.benchmarks.internal.circuit;

import dev.simkit.api.Event;
import dev.simkit.api.Results;

/** A combinational gate. */
final class Gate extends Driver {
  /**
   * How long a gate takes to react, in picoseconds; a pulse that is over by then goes no further.
   * Without it, the glitches of deep logic would grow with the number of paths.
   */
  static final int INERTIA_TICKS = 20;

  private final GateType type;
  private final int inputs;
  private int ones;
  private boolean reacting;
  private long transitions;

  Gate(GateType type, int inputs, int[] readers, int delayTicks) {
    super(readers, delayTicks);
    this.type = type;
    this.inputs = inputs;
  }

  @Override
  protected void initialize() {
    react();
  }

  @Override
  protected void process(Event event) {
    if (event.kind() == UPDATE) {
      reacting = false;
      if (type.output(ones, inputs) != level()) {
        transitions += warmedUp() ? 1 : 0;
        toggle();
      }
    } else {
      ones += event.kind() == RISE ? 1 : -1;
      react();
    }
  }

  private void react() {
    if (!reacting && type.output(ones, inputs) != level()) {
      reacting = true;
      send(self(), INERTIA_TICKS, UPDATE);
    }
  }

  @Override
  protected void report(Results out) {
    out.total("transitions", type == GateType.INPUT ? 0 : transitions);
  }
}
