package dev.simkit.kernels.contract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * The {@link ReferenceSimulator}'s statistics: it keeps every value, and works them out at the end.
 */
final class Observations {
  private record Observation(long time, int value) {}

  private final List<Observation> all = new ArrayList<>();
  private final long warmUp;

  Observations(long warmUp) {
    this.warmUp = warmUp;
  }

  void add(long time, int value) {
    all.add(new Observation(time, value));
  }

  /** Returns the figures that involve no rounding, so that they must match bit for bit. */
  Map<String, Number> figures(long close) {
    long[] sorted =
        all.stream().filter(o -> o.time >= warmUp).mapToLong(Observation::value).sorted().toArray();
    long count = sorted.length;
    long sum = LongStream.of(sorted).sum();
    Map<String, Number> figures = new HashMap<>();
    figures.putAll(Map.of("sum", sum, "tally.count", count, "histogram.count", count));
    if (count > 0) {
      figures.put("tally.min", (double) sorted[0]);
      figures.put("tally.max", (double) sorted[sorted.length - 1]);
      figures.put("histogram.mean", (double) sum / (double) count);
      figures.put("histogram.p50", sorted[(sorted.length - 1) / 2]);
      figures.put("histogram.max", sorted[sorted.length - 1]);
    }
    long area = area(close);
    if (close > warmUp && area < 1L << 53) {
      figures.put("level.mean", (double) area / (double) (close - warmUp));
    }
    return figures;
  }

  private long area(long close) {
    long area = 0;
    for (int i = 0; i < all.size(); i++) {
      long until = i + 1 < all.size() ? all.get(i + 1).time : close;
      area += all.get(i).value * Math.max(0, until - Math.max(warmUp, all.get(i).time));
    }
    return area;
  }
}
