package dev.simkit.experiments.internal.timing;

import java.util.List;

/** The multiple in which event rates are shown, so that they have few digits. */
public record RateUnit(double factor, String symbol, String axisTitle) {
  public static RateUnit of(List<ConfigurationResults> results) {
    double fastest = results.stream().mapToDouble(r -> r.rate().median()).max().orElse(0);
    if (fastest >= 1e6) {
      return new RateUnit(1e6, "M ", "Committed events a second (millions)");
    }
    return fastest >= 1e3
        ? new RateUnit(1e3, "k ", "Committed events a second (thousands)")
        : new RateUnit(1, "", "Committed events a second");
  }
}
