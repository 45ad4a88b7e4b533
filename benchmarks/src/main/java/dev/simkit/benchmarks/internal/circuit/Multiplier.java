package dev.simkit.benchmarks.internal.circuit;

import dev.simkit.benchmarks.internal.circuit.Netlist.Signal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Generates a combinational multiplier of two unsigned numbers. Its inputs are the bits of one and
 * then of the other, and its outputs those of the product, all with the lowest first.
 */
final class Multiplier {
  private final List<Signal> signals = new ArrayList<>();

  /** The most gates on a path from an input to each signal. */
  private final List<Integer> depths = new ArrayList<>();

  private Multiplier() {}

  /** Returns one for numbers of two or more bits. */
  static Netlist of(int bits) {
    return new Multiplier().build(bits);
  }

  private Netlist build(int bits) {
    for (int i = 0; i < 2 * bits; i++) {
      signals.add(new Signal((i < bits ? "a" : "b") + i % bits, GateType.INPUT, List.of()));
      depths.add(0);
    }
    Comparator<Integer> earliestFirst =
        Comparator.<Integer>comparingInt(depths::get).thenComparing(Comparator.naturalOrder());
    // Column k holds the bits of weight 2^k that are still to be added.
    List<Queue<Integer>> columns =
        Stream.<Queue<Integer>>generate(() -> new PriorityQueue<>(earliestFirst))
            .limit(2L * bits + 1)
            .toList();
    for (int a = 0; a < bits; a++) {
      for (int b = 0; b < bits; b++) {
        columns.get(a + b).add(gate(GateType.AND, a, bits + b));
      }
    }
    List<Integer> product = new ArrayList<>();
    for (int k = 0; k < 2 * bits; k++) {
      product.add(sum(columns.get(k), columns.get(k + 1)));
    }
    return new Netlist(signals, product);
  }

  /**
   * Adds up a column with full and half adders. Taking the earliest bits first makes them a tree.
   */
  private int sum(Queue<Integer> column, Queue<Integer> carries) {
    while (column.size() > 1) {
      int x = column.remove();
      int y = column.remove();
      int sum = gate(GateType.XOR, x, y);
      if (column.isEmpty()) {
        carries.add(gate(GateType.AND, x, y));
        return sum;
      }
      int z = column.remove();
      carries.add(gate(GateType.NAND, gate(GateType.NAND, x, y), gate(GateType.NAND, sum, z)));
      column.add(gate(GateType.XOR, sum, z));
    }
    return column.remove();
  }

  private int gate(GateType type, int x, int y) {
    signals.add(new Signal("n" + signals.size(), type, List.of(x, y)));
    depths.add(1 + Math.max(depths.get(x), depths.get(y)));
    return signals.size() - 1;
  }
}
