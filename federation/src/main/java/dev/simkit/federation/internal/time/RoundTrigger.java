package dev.simkit.federation.internal.time;

/** A worker's passes since it last ran an event, and what it should make of them. */
final class RoundTrigger {
  /** Pure null messages need a round only to see the end, so they ask after this much idleness. */
  private static final long PATIENCE_NANOS = 2_000_000;

  private static final int CREEPING_PASSES = 32;

  private final boolean boundsHelp;
  private long lastBusyNanos = System.nanoTime();
  private long passes;

  RoundTrigger(boolean boundsHelp) {
    this.boundsHelp = boundsHelp;
  }

  /** Takes note of a pass, and returns whether to ask for a round. */
  boolean needsBound(boolean ranEvents) {
    passes = ranEvents ? 0 : passes + 1;
    if (boundsHelp) {
      return !ranEvents;
    }
    long now = System.nanoTime();
    boolean asks = !ranEvents && now - lastBusyNanos > PATIENCE_NANOS;
    if (asks || ranEvents) {
      lastBusyNanos = now;
    }
    return asks;
  }

  void heardNews() {
    passes = 0;
  }

  /**
   * Returns whether moving clocks no longer count as work. Those of an idle loop of LPs push each
   * other on for ever, which would burn a core while the next bound is on its way.
   */
  boolean isCreeping() {
    return boundsHelp && passes > CREEPING_PASSES;
  }
}
