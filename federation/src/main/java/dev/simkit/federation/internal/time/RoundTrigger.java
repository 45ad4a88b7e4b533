package dev.simkit.federation.internal.time;

/** Decides when a worker asks for an LBTS round, from its passes since it last ran an event. */
final class RoundTrigger {
  /** Pure null messages need a round only to see the end, so they ask after this much idleness. */
  private static final long MAX_IDLE_NANOS = 2_000_000;

  private static final int CREEPING_PASSES = 32;

  private final boolean usesLbts;
  private long lastBusyNanos = System.nanoTime();
  private long idlePasses;

  RoundTrigger(boolean usesLbts) {
    this.usesLbts = usesLbts;
  }

  /** Counts a pass, and returns whether to ask for a round. */
  boolean needsRound(boolean ranEvents) {
    idlePasses = ranEvents ? 0 : idlePasses + 1;
    if (usesLbts) {
      return !ranEvents;
    }
    long now = System.nanoTime();
    boolean asks = !ranEvents && now - lastBusyNanos > MAX_IDLE_NANOS;
    if (asks || ranEvents) {
      lastBusyNanos = now;
    }
    return asks;
  }

  void reset() {
    idlePasses = 0;
  }

  /**
   * Returns whether moving clocks no longer count as work. The clocks of an idle loop of LPs
   * advance each other for ever, which would keep a core busy while the next bound is computed.
   */
  boolean isCreeping() {
    return usesLbts && idlePasses > CREEPING_PASSES;
  }
}
