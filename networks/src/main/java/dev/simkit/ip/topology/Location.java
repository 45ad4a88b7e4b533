package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import dev.simkit.api.ReadOnly;

/**
 * A place on Earth.
 *
 * @param latitude in degrees north, from -90 to 90
 * @param longitude in degrees east, from -180 to 360
 */
@ReadOnly
public record Location(double latitude, double longitude) {
  private static final double EARTH_RADIUS_METRES = 6_371_000;

  /**
   * Checks the ranges.
   *
   * @throws InputException if this is no place on Earth
   */
  public Location {
    if (!(Math.abs(latitude) <= 90)) {
      throw new InputException("a latitude must be from -90 to 90, but got " + latitude);
    }
    if (!(longitude >= -180 && longitude <= 360)) {
      throw new InputException("a longitude must be from -180 to 360, but got " + longitude);
    }
  }

  /** Returns the great-circle distance, with the same bits on every platform. */
  public double metresTo(Location other) {
    double parallels = StrictMath.cos(radians(latitude)) * StrictMath.cos(radians(other.latitude));
    double sum =
        haversine(latitude - other.latitude) + parallels * haversine(longitude - other.longitude);
    return 2 * EARTH_RADIUS_METRES * StrictMath.asin(Math.sqrt(Math.min(1, sum)));
  }

  private static double haversine(double degrees) {
    double sine = StrictMath.sin(radians(degrees) / 2);
    return sine * sine;
  }

  private static double radians(double degrees) {
    return degrees * (Math.PI / 180);
  }
}
