package dev.simkit.api.internal.distribution;

import dev.simkit.api.ModelException;

/** Refuses impossible parameters. Each is named in words such as "the shape of gamma". */
public final class ParameterRules {
  private ParameterRules() {}

  public static void require(boolean condition, String name, String rule, double value) {
    if (!condition) {
      throw new ModelException(name + " must be " + rule + ", but got " + value);
    }
  }

  public static void finite(String name, double value) {
    require(Double.isFinite(value), name, "finite", value);
  }

  public static void positive(String name, double value) {
    finite(name, value);
    require(value > 0, name, "above 0", value);
  }

  public static void nonNegative(String name, double value) {
    finite(name, value);
    require(value >= 0, name, "0 or more", value);
  }

  static void atLeast(String name, int least, int value) {
    if (value < least) {
      throw new ModelException(name + " must be " + least + " or more, but got " + value);
    }
  }

  /** Refuses limits that are out of order, or so far apart that their distance is infinite. */
  public static void range(String distribution, double low, double high) {
    if (!(low <= high && Double.isFinite(high - low))) {
      throw new ModelException(
          "the limits of %s must be finite, with the lower first, but got %s and %s"
              .formatted(distribution, low, high));
    }
  }
}
