package dev.simkit.api;

/**
 * Durations in picoseconds, the default {@link Tick}, for static import. A model with another tick
 * uses that tick's methods of the same names; a run refuses one that takes these for its own ticks.
 */
public final class Time {
  private Time() {}

  /** Returns days as picoseconds, which reach only 106 of them. */
  public static long days(double amount) {
    return Tick.PICOSECOND.days(amount);
  }

  /** Returns hours as picoseconds. */
  public static long hours(double amount) {
    return Tick.PICOSECOND.hours(amount);
  }

  /** Returns minutes as picoseconds. */
  public static long minutes(double amount) {
    return Tick.PICOSECOND.minutes(amount);
  }

  /** Returns seconds as picoseconds. */
  public static long seconds(double amount) {
    return Tick.PICOSECOND.seconds(amount);
  }

  /** Returns milliseconds as picoseconds. */
  public static long millis(double amount) {
    return Tick.PICOSECOND.millis(amount);
  }

  /** Returns microseconds as picoseconds. */
  public static long micros(double amount) {
    return Tick.PICOSECOND.micros(amount);
  }

  /** Returns nanoseconds as picoseconds. */
  public static long nanos(double amount) {
    return Tick.PICOSECOND.nanos(amount);
  }

  /** Returns picoseconds as seconds. */
  public static double toSeconds(long ticks) {
    return Tick.PICOSECOND.toSeconds(ticks);
  }
}
