package dev.simkit.ip.internal.scenario;

import dev.simkit.api.Report;
import dev.simkit.ip.internal.file.IpNetworkFile;
import dev.simkit.networks.internal.report.NetworkSummary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sums up how long a file's transfers took: all together, and for each traffic entry. */
final class CompletionTimes extends NetworkSummary {
  private static final String SECONDS = ".transferSeconds";
  private static final int MAX_ENTRIES_SHOWN = 10;

  CompletionTimes(Report report) {
    super(report);
    List<Metric> finished = metrics(name -> name.endsWith(SECONDS));
    if (!finished.isEmpty()) {
      addTimes("completion time", finished);
    }
    Map<String, List<Metric>> byEntry =
        finished.stream()
            .collect(
                Collectors.groupingBy(CompletionTimes::entry, TreeMap::new, Collectors.toList()));
    if (byEntry.size() > 1 && byEntry.size() <= MAX_ENTRIES_SHOWN) {
      byEntry.forEach((entry, times) -> addTimes("completion time of " + entry, times));
    }
    long transfers = report.model().getOrDefault(IpNetworkFile.TRANSFERS, 0L);
    if (transfers > finished.size()) {
      add(
          "unfinished: %,d of %,d transfers, which no completion time counts",
          transfers - finished.size(), transfers);
    }
  }

  private void addTimes(String label, List<Metric> times) {
    double[] millis = times.stream().mapToDouble(time -> 1e3 * time.value()).sorted().toArray();
    add(
        "%s: mean %,.3f ms, median %,.3f ms, 99th percentile %,.3f ms",
        label,
        Arrays.stream(millis).average().orElseThrow(),
        percentile(millis, 50),
        percentile(millis, 99));
  }

  /** Returns the least value that this percentage of them do not exceed. */
  private static double percentile(double[] sorted, int percent) {
    return sorted[(sorted.length * percent - 1) / 100];
  }

  /** The members of the entry {@code web} are {@code web-1}, {@code web-2} and so on. */
  private static String entry(Metric time) {
    String flow = time.name().substring(0, time.name().length() - SECONDS.length());
    return flow.replaceFirst("-\\d+$", "");
  }
}
