package dev.simkit.api;

/**
 * A part of a run that one kernel ran. Steps in a row on the same kernel and threads count as one.
 *
 * @param kernel its name, or {@link #PILOT}
 * @param startTime the simulated time at which it began, in ticks
 * @param endTime the simulated time that it reached, in ticks
 * @param events the events that it committed
 * @param wallSeconds the real time that they took
 */
public record Stretch(
    String kernel, int threads, long startTime, long endTime, long events, double wallSeconds) {
  /** Stands for the kernel in a stretch that ran on one thread, to see where the events are. */
  public static final String PILOT = "pilot";

  /** Returns whether this is a pilot. */
  public boolean isPilot() {
    return kernel.equals(PILOT);
  }
}
