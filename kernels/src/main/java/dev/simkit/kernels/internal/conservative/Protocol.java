package dev.simkit.kernels.internal.conservative;

/** Where safe times come from; see Chen (2005) for the three. */
public enum Protocol {
  /**
   * Each channel's own clock, as in Chandy, Misra and Bryant's null messages. They are lazy: one a
   * visit, overwriting any that is unread. Time creeps by one lookahead a step across an idle
   * period, unless a channel has no lookahead: then the events at GVT count as safe, to avoid
   * deadlock.
   */
  NULL,
  /** The earliest event anywhere, plus the channel's lookahead. It never creeps, but is global. */
  CONDITIONAL,
  /** The greater of the two. */
  ACCELERATED
}
