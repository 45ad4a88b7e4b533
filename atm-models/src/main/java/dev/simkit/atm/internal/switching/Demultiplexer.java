package dev.simkit.atm.internal.switching;

/** Finds a cell's host among those that share a port. It is only read during a run. */
public interface Demultiplexer {
  /** The answer for a cell that takes its time on the link, but that no host needs to see. */
  int NO_HOST = -1;

  /** Returns the LP of the host that a cell is for, or {@link #NO_HOST}. */
  int hostLp(long header, long payload);
}
