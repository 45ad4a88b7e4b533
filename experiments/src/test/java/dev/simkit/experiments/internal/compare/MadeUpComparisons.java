package dev.simkit.experiments.internal.compare;

import dev.simkit.api.StopReason;
import dev.simkit.experiments.internal.timing.Machine;
import dev.simkit.experiments.internal.timing.TimedRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Made-up comparisons, for testing how they are shown. */
public final class MadeUpComparisons {
  public static final String HOSTILE = "=1+1,\"</title><script>alert(1)</script>/../é";

  private MadeUpComparisons() {}

  /** Returns one on 48 cores where CelKit takes 1 s, and ELP 2 s over its threads. */
  public static ComparisonData of(
      String scenario, String varied, List<String> values, int... threads) {
    List<TimedRun> runs = new ArrayList<>();
    for (String value : values) {
      runs.add(run(scenario, value, "cel", 1, 1, Map.of()));
      for (int count : threads) {
        Map<String, Object> stats = Map.of("safeEventProbability", 0.75, "predictedSpeedup", 1.5);
        runs.add(run(scenario, value, "elp", count, 2.0 / count, stats));
      }
    }
    Machine machine = new Machine("A processor", 48, "Linux", "A JVM", List.of(), 1024, "0");
    ComparisonData.Method method =
        new ComparisonData.Method(1, 1, 1, false, varied, Map.of("name", scenario), "");
    return new ComparisonData(
        List.of(),
        "2000-01-01T00:00:00Z",
        true,
        machine,
        method,
        List.of(),
        List.of(),
        runs,
        List.of(),
        List.of());
  }

  public static ComparisonData onThreads(String scenario, int... threads) {
    return of(scenario, "", List.of(""), threads);
  }

  private static TimedRun run(
      String scenario,
      String value,
      String kernel,
      int threads,
      double seconds,
      Map<String, Object> stats) {
    boolean parallel = !kernel.equals("cel");
    return new TimedRun(
        scenario,
        value,
        1,
        "",
        "1s",
        kernel,
        Map.of(),
        parallel ? "ELP" : "CelKit",
        parallel,
        threads,
        threads > 48,
        1,
        1,
        "00ff",
        StopReason.END_TIME,
        4_000_000,
        4_000_000,
        4_000_000,
        seconds,
        0.1,
        stats,
        List.of());
  }
}
