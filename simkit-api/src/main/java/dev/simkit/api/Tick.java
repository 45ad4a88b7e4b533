package dev.simkit.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * The unit of a model's time. Times are {@code long} counts of ticks, so the default, picoseconds,
 * reaches 106 days; a longer model picks a longer tick with {@link Model#Model(Tick)}.
 *
 * <p>Conversions round to the nearest tick. A negative duration, one too long to count and a
 * non-zero one below a tick are errors. A random delay may be any of these, so draw it with {@link
 * Distribution#ticks}.
 */
public enum Tick {
  /** Reaches 106 days. */
  PICOSECOND(1_000_000_000_000L),
  /** Reaches 292 years. */
  NANOSECOND(1_000_000_000L),
  /** Reaches 292 thousand years. */
  MICROSECOND(1_000_000L),
  /** Reaches 292 million years. */
  MILLISECOND(1_000L),
  /** Reaches 292 billion years. */
  SECOND(1L);

  /** Below this many ticks, the rounding error of a double is far less than a tick. */
  private static final double EXACT_LIMIT = 0x1p48;

  private static final String ADVICE_FOR_RANDOM_DELAYS =
      "; if it is random, draw it in ticks with Distribution.ticks(random()), which takes any draw";

  private final long perSecond;

  Tick(long perSecond) {
    this.perSecond = perSecond;
  }

  /** Returns the number of ticks in a second. */
  public long perSecond() {
    return perSecond;
  }

  /** Returns days of 24 hours as ticks. */
  public long days(double amount) {
    return ticks(amount, (double) perSecond * 86_400, 86_400, 0);
  }

  /** Returns hours as ticks. */
  public long hours(double amount) {
    return ticks(amount, (double) perSecond * 3600, 3600, 0);
  }

  /** Returns minutes as ticks. */
  public long minutes(double amount) {
    return ticks(amount, (double) perSecond * 60, 60, 0);
  }

  /** Returns seconds as ticks. */
  public long seconds(double amount) {
    return ticks(amount, (double) perSecond, 1, 0);
  }

  /** Returns milliseconds as ticks. */
  public long millis(double amount) {
    return ticks(amount, (double) perSecond / 1e3, 1, 3);
  }

  /** Returns microseconds as ticks. */
  public long micros(double amount) {
    return ticks(amount, (double) perSecond / 1e6, 1, 6);
  }

  /** Returns nanoseconds as ticks. */
  public long nanos(double amount) {
    return ticks(amount, (double) perSecond / 1e9, 1, 9);
  }

  /** Returns ticks as seconds. */
  public double toSeconds(long ticks) {
    return (double) ticks / (double) perSecond;
  }

  /**
   * Returns a duration with a unit, such as {@code 10ms} or {@code 2.5 s}, as ticks. The units are
   * ps, ns, us, ms, s, min, h and d.
   *
   * @throws InputException if the text is no such duration, or cannot be counted in ticks
   */
  public long parse(String duration) {
    try {
      return ticks(Quantity.DURATION.parse(duration), "");
    } catch (ModelException e) {
      throw new InputException("'" + duration + "': " + e.getMessage(), e);
    }
  }

  /** Returns ticks as exact text that {@link #parse} reads back, such as {@code 1.5ms}. */
  public String format(long ticks) {
    BigDecimal amount = BigDecimal.valueOf(ticks).divide(BigDecimal.valueOf(perSecond));
    List<String> units = List.of("s", "ms", "us", "ns", "ps");
    int unit = 0;
    while (ticks != 0 && amount.abs().compareTo(BigDecimal.ONE) < 0) {
      amount = amount.movePointRight(3);
      unit++;
    }
    return amount.stripTrailingZeros().toPlainString() + units.get(unit);
  }

  /** Converts from a unit that is some seconds, with the decimal point moved to the left. */
  private long ticks(double amount, double ticksPerUnit, int seconds, int decimals) {
    double ticks = amount * ticksPerUnit;
    if (amount == 0 || (ticks >= 1 && ticks < EXACT_LIMIT)) {
      return Math.round(ticks);
    }
    if (!Double.isFinite(amount)) {
      throw new ModelException(
          "a duration cannot be "
              + amount
              + (Double.isNaN(amount) ? "" : ADVICE_FOR_RANDOM_DELAYS));
    }
    // Any decimal of 15 digits survives as a double, so this recovers what the author wrote.
    // BigDecimal.valueOf goes through Double.toString, whose digits differ between JDKs.
    BigDecimal written = new BigDecimal(amount, new MathContext(15));
    BigDecimal decimal = written.doubleValue() == amount ? written : new BigDecimal(amount);
    return ticks(
        decimal
            .round(new MathContext(19))
            .movePointLeft(decimals)
            .multiply(BigDecimal.valueOf(seconds)),
        ADVICE_FOR_RANDOM_DELAYS);
  }

  private long ticks(BigDecimal seconds, String advice) {
    BigDecimal ticks = seconds.multiply(BigDecimal.valueOf(perSecond));
    if (ticks.signum() < 0) {
      throw badDuration(seconds, "is negative" + advice);
    }
    if (ticks.signum() > 0 && ticks.compareTo(BigDecimal.ONE) < 0) {
      throw badDuration(seconds, "is less than one tick (" + format(1) + ")" + advice);
    }
    if (ticks.compareTo(BigDecimal.valueOf(Long.MAX_VALUE - 1)) > 0) {
      throw badDuration(
          seconds, "is past the largest time (" + format(Long.MAX_VALUE - 1) + ")" + advice);
    }
    return ticks.setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  private static ModelException badDuration(BigDecimal seconds, String fault) {
    BigDecimal digits = seconds.stripTrailingZeros();
    String text = Math.abs(digits.scale()) < 20 ? digits.toPlainString() : digits.toString();
    return new ModelException("a duration of " + text + "s " + fault);
  }
}
