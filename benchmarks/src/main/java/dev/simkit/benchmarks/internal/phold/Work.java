package dev.simkit.benchmarks.internal.phold;

/** Artificial load for an event. */
public final class Work {
  private Work() {}

  /**
   * Returns the result of a chain of integer steps, each of which needs the one before. The caller
   * must use it, for instance by sending it on, or the JIT may drop the chain.
   */
  public static long multiplyChain(long start, int steps) {
    long value = start;
    for (int step = 0; step < steps; step++) {
      value = (value ^ step) * 0x9E3779B97F4A7C15L;
    }
    return value;
  }
}
