package dev.simkit.benchmarks.internal.circuit;

import dev.simkit.api.Model;
import dev.simkit.benchmarks.internal.circuit.Netlist.Signal;

/** Turns a netlist into a model: gives each gate its delay, and picks the period of the clock. */
final class Circuit {
  static final String OUTPUT_ONES = "outputOnes";
  static final String STATE_ONES = "stateOnes";

  /** What each reader adds to a gate's delay, in picoseconds. */
  private static final int LOAD_TICKS = 5;

  /** A real circuit buffers a larger fan-out than this, so more readers add no more delay. */
  private static final int MAX_LOAD = 16;

  private static final int PERIOD_STEP_TICKS = 100;

  private final Netlist netlist;
  private final int[][] readers;

  /** Takes a netlist that has no combinational loop. */
  Circuit(Netlist netlist) {
    this.netlist = netlist;
    this.readers = netlist.readers();
  }

  /** Returns the model, in picoseconds. Its LPs have the numbers of the signals and outputs. */
  Model model(long cycles, long seed) {
    long period = periodTicks();
    Model model = new Model();
    for (Signal signal : netlist.signals()) {
      int[] to = readers[model.size()];
      int delay = delayTicks(model.size());
      GateType type = signal.type();
      int pins = signal.inputs().size();
      model.add(
          "signal/" + signal.name(),
          () ->
              type == GateType.DFF
                  ? new FlipFlop(STATE_ONES, period, to, delay)
                  : new Gate(type, pins, to, delay));
    }
    int outputs = netlist.outputs().size();
    model.addAll("output", outputs, index -> new FlipFlop(OUTPUT_ONES, period, new int[0], 0));
    int[] inputs = netlist.ofType(GateType.INPUT);
    int stimulus = model.add("stimulus", () -> new Stimulus(inputs, period, seed));

    for (int input : inputs) {
      model.channel(stimulus, input, Stimulus.DELAY_TICKS);
    }
    for (int signal = 0; signal < readers.length; signal++) {
      for (int reader : readers[signal]) {
        model.channel(signal, reader, delayTicks(signal));
      }
    }
    int flipFlops = netlist.ofType(GateType.DFF).length;
    return model
        .fact("inputs", inputs.length)
        .fact("outputs", outputs)
        .fact("flipFlops", flipFlops)
        .fact("gates", readers.length - inputs.length - flipFlops)
        .fact("periodPs", period)
        .until(Math.multiplyExact(cycles, period));
  }

  private int delayTicks(int signal) {
    int load = Math.min(readers[signal].length, MAX_LOAD);
    return netlist.signals().get(signal).type().delayTicks + LOAD_TICKS * load;
  }

  /** Returns a round period in which the longest path settles before the cycle's last tick. */
  private long periodTicks() {
    long[] settled = new long[readers.length];
    long longest = 0;
    for (int index : netlist.topologicalOrder()) {
      Signal signal = netlist.signals().get(index);
      settled[index] = delayTicks(index);
      if (signal.type() != GateType.DFF) {
        long lastInput =
            signal.inputs().stream().mapToLong(i -> settled[i]).max().orElse(Stimulus.DELAY_TICKS);
        settled[index] += lastInput + Gate.INERTIA_TICKS;
      }
      longest = Math.max(longest, settled[index]);
    }
    return ((longest + 1) / PERIOD_STEP_TICKS + 1) * PERIOD_STEP_TICKS;
  }
}
