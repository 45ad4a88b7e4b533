package dev.simkit.experiments.internal.timing;

import dev.simkit.experiments.internal.output.Groups;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The repeats of one configuration. */
public record ConfigurationResults(List<TimedRun> repeats) {
  /** Returns the first repeat, which shares its configuration with the others. */
  public TimedRun first() {
    return repeats.get(0);
  }

  /** Returns the kernel's title with its options, such as "WaiKit (protocol=null)". */
  public String label() {
    StringJoiner options = new StringJoiner(", ", " (", ")").setEmptyValue("");
    first().choice().options().forEach((key, value) -> options.add(key + "=" + value));
    return first().title() + options;
  }

  /** Returns the threads, with a star if they outnumbered the cores. */
  public String threads() {
    return first().threads() + (first().oversubscribed() ? "*" : "");
  }

  /** Returns the committed events a second, with a 95% interval. */
  public Interval rate() {
    return confidence(repeats, TimedRun::eventsPerSecond);
  }

  /**
   * Returns how many times as fast this was as another configuration on the same workload: the
   * median over the rounds in which both ran, with a 95% interval.
   */
  public Optional<Interval> speedupOver(ConfigurationResults other) {
    Map<Integer, Double> theirs = new HashMap<>();
    other.repeats.forEach(run -> theirs.put(run.repeat(), run.speed()));
    ToDoubleFunction<TimedRun> ratio = run -> run.speed() / theirs.getOrDefault(run.repeat(), 0.0);
    List<TimedRun> paired =
        repeats.stream().filter(run -> Double.isFinite(ratio.applyAsDouble(run))).toList();
    return paired.isEmpty() ? Optional.empty() : Optional.of(confidence(paired, ratio));
  }

  public static Optional<ConfigurationResults> fastest(Stream<ConfigurationResults> results) {
    return results.max(Comparator.comparingDouble(each -> each.range(TimedRun::speed).median()));
  }

  private static Interval confidence(List<TimedRun> runs, ToDoubleFunction<TimedRun> figure) {
    return Interval.confidence(
        Groups.by(runs, TimedRun::fork).stream()
            .map(fork -> fork.stream().mapToDouble(figure).toArray())
            .toList());
  }

  public Interval range(ToDoubleFunction<TimedRun> figure) {
    return Interval.range(repeats.stream().mapToDouble(figure).toArray());
  }

  /** Returns one of the kernel's statistics, if it reported it as a number. */
  public Optional<Interval> statistic(String name) {
    double[] values =
        repeats.stream()
            .map(run -> run.kernelStats().get(name))
            .mapToDouble(value -> value instanceof Number n ? n.doubleValue() : Double.NaN)
            .filter(Double::isFinite)
            .toArray();
    return values.length == 0 ? Optional.empty() : Optional.of(Interval.range(values));
  }

  public List<String> fingerprints() {
    return repeats.stream()
        .map(TimedRun::fingerprint)
        .filter(f -> !f.isEmpty())
        .distinct()
        .toList();
  }
}
