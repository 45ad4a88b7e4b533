package dev.simkit.benchmarks.internal.circuit;

import dev.simkit.api.Lp;
import dev.simkit.api.ReadOnly;

/** An LP that drives one signal, which starts at 0, and tells its readers only of changes. */
abstract class Driver extends Lp {
  /** The kind of event by which a signal goes to 0. */
  static final int FALL = 0;

  /** The kind of event by which a signal goes to 1. */
  static final int RISE = 1;

  /** The kind of event that an LP sends itself, to work out its signal anew. */
  static final int UPDATE = 2;

  @ReadOnly private final int[] readers;
  private final int delayTicks;
  private boolean level;

  Driver(int[] readers, int delayTicks) {
    this.readers = readers;
    this.delayTicks = delayTicks;
  }

  final boolean level() {
    return level;
  }

  final void toggle() {
    level = !level;
    for (int reader : readers) {
      send(reader, delayTicks, level ? RISE : FALL);
    }
  }
}
