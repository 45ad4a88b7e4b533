package dev.simkit.benchmarks.internal.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A circuit's signals, each with the gate that drives it. A signal is known by its index.
 *
 * @param outputs the signals that are primary outputs
 */
record Netlist(List<Signal> signals, List<Integer> outputs) {
  record Signal(String name, GateType type, List<Integer> inputs) {}

  /** Returns the signals that gates of one type drive, in order. */
  int[] ofType(GateType type) {
    return IntStream.range(0, signals.size()).filter(i -> signals.get(i).type() == type).toArray();
  }

  /**
   * Returns what reads each signal, once for each pin. The primary outputs are numbered after the
   * signals.
   */
  int[][] readers() {
    List<IntStream.Builder> readers = signals.stream().map(signal -> IntStream.builder()).toList();
    for (int signal = 0; signal < signals.size(); signal++) {
      for (int input : signals.get(signal).inputs()) {
        readers.get(input).add(signal);
      }
    }
    for (int output = 0; output < outputs.size(); output++) {
      readers.get(outputs.get(output)).add(signals.size() + output);
    }
    return readers.stream().map(each -> each.build().toArray()).toArray(int[][]::new);
  }

  /** Returns the outputs, the flip-flops, and all the signals that they depend on. */
  BitSet observed() {
    BitSet observed = new BitSet();
    Deque<Integer> next = new ArrayDeque<>(outputs);
    IntStream.of(ofType(GateType.DFF)).forEach(next::add);
    while (!next.isEmpty()) {
      int signal = next.remove();
      if (!observed.get(signal)) {
        observed.set(signal);
        next.addAll(signals.get(signal).inputs());
      }
    }
    return observed;
  }

  /**
   * Returns the signals, each after all that it depends on within a clock cycle. Those in or behind
   * a combinational loop are left out.
   */
  List<Integer> topologicalOrder() {
    int[][] readers = readers();
    int[] waitingFor = new int[signals.size() + outputs.size()];
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < signals.size(); i++) {
      Signal signal = signals.get(i);
      waitingFor[i] = signal.type() == GateType.DFF ? 0 : signal.inputs().size();
      if (waitingFor[i] == 0) {
        order.add(i);
      }
    }
    for (int done = 0; done < order.size(); done++) {
      for (int reader : readers[order.get(done)]) {
        if (--waitingFor[reader] == 0) {
          order.add(reader);
        }
      }
    }
    return order;
  }
}
