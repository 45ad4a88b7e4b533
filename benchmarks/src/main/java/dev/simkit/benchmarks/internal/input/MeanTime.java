package dev.simkit.benchmarks.internal.input;

import dev.simkit.api.InputException;
import dev.simkit.api.Tick;
import dev.simkit.api.scenario.Settings;

/** Reads the mean of an exponential time, for models that run for hours or years. */
public final class MeanTime {
  /** The unit of these times. */
  public static final Tick TICK = Tick.MICROSECOND;

  /** The mean of a time that never ends. */
  public static final long FOREVER = Long.MAX_VALUE;

  /** Shorter means would be distorted by rounding to ticks, and longer ones might overflow. */
  private static final String SHORTEST = "1ms";

  private static final String LONGEST = "1000000d";

  private MeanTime() {}

  /** Returns a finite mean, in ticks. */
  public static long read(Settings settings, String key, String defaultValue) {
    return settings.get(key, defaultValue, MeanTime::parse);
  }

  /** Returns a mean in ticks, or {@link #FOREVER} for the word {@code forever}. */
  public static long readOrForever(Settings settings, String key, String defaultValue) {
    return settings.get(
        key,
        defaultValue,
        text -> {
          try {
            return text.equals("forever") ? FOREVER : parse(text);
          } catch (InputException e) {
            throw new InputException(e.getMessage() + "; for no end, write 'forever'", e);
          }
        });
  }

  private static long parse(String text) {
    long ticks = TICK.parse(text);
    if (ticks < TICK.parse(SHORTEST) || ticks > TICK.parse(LONGEST)) {
      throw new InputException(
          "'%s' is not a time from %s to %s".formatted(text, SHORTEST, LONGEST));
    }
    return ticks;
  }
}
