package dev.simkit.kernels.internal.queue;

/**
 * Reads an LP's state some events before it is needed. In a large model each event misses the cache
 * on its LP; reads in one tight loop wait for memory together, not one after the other.
 */
@FunctionalInterface
public interface Prefetch {
  /** Fewer LPs than this stay in the cache anyway. */
  int MIN_LPS = 4096;

  /** Returns anything that depends on what it read. */
  long load(int lp);
}
