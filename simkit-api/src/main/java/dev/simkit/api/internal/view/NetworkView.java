package dev.simkit.api.internal.view;

import dev.simkit.api.Report;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A network with the figures of one run.
 *
 * @param unit what it carries, such as {@code cells}
 * @param directions the two directions of each link
 * @param delays those that the results hold; others come as {@link Sample}s
 * @param columns if the nodes fill a grid row by row, its width; or else 0
 */
public record NetworkView(
    String unit, List<Site> sites, List<Direction> directions, List<Delay> delays, int columns) {
  public NetworkView inColumns(int count) {
    return new NetworkView(unit, sites, directions, delays, count);
  }

  /** A place on Earth, in degrees north and east. */
  public record Coordinates(double latitude, double longitude) {}

  /** A node, with the drops that belong to none of its links. */
  public record Site(String name, @Nullable Coordinates location, long drops) {}

  /** One direction of a link, with the share of the time that it was busy. */
  public record Direction(int from, int to, double load, long drops) {}

  /** The percentiles of a flow's delay from end to end, in nanoseconds. */
  public record Delay(String flow, long count, long p50, long p90, long p99, long p999) {}

  /** Returns an LP's figure, or 0 if it reported none. */
  public static Number figure(Report report, String lp, String metric) {
    return report.results().getOrDefault(lp, Map.of()).getOrDefault(metric, 0L);
  }
}
