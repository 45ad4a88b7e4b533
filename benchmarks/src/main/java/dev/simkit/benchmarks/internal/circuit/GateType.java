package dev.simkit.benchmarks.internal.circuit;

/** What drives a signal. Every function is symmetric, so it needs only a count of high inputs. */
enum GateType {
  /** A primary input: a buffer that the stimulus drives. */
  INPUT(20),
  DFF(40),
  BUF(20),
  NOT(10),
  AND(24),
  NAND(14),
  OR(28),
  NOR(18),
  XOR(36),
  XNOR(38);

  /** The delay with no load, in picoseconds. */
  final int delayTicks;

  GateType(int delayTicks) {
    this.delayTicks = delayTicks;
  }

  /** Returns the output when this many of the inputs are 1. */
  boolean output(int ones, int inputs) {
    return switch (this) {
      case INPUT, DFF, BUF, OR -> ones > 0;
      case NOT, NOR -> ones == 0;
      case AND -> ones == inputs;
      case NAND -> ones != inputs;
      case XOR -> ones % 2 != 0;
      case XNOR -> ones % 2 == 0;
    };
  }

  boolean takesOneInput() {
    return this == DFF || this == BUF || this == NOT;
  }
}
