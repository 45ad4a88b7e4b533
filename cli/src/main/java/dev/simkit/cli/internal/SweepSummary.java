package dev.simkit.cli.internal;

import dev.simkit.experiments.internal.sweep.SweepFolder;
import dev.simkit.experiments.internal.sweep.SweepReport;
import dev.simkit.experiments.internal.sweep.SweepResults;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The last step of {@code sweep} and of {@code merge}, with its option. */
final class SweepSummary {
  @Option(
      names = "--metric",
      paramLabel = "[LP:]NAME",
      description =
          "A total, one LP's result, merged:NAME for tallies and histograms merged over the LPs, or a result's mean over the LPs. May be repeated (default: all totals, and committedEvents).")
  private List<String> metrics = new ArrayList<>();

  /** Writes and prints what a folder's runs show, and returns the exit code. */
  int publish(SweepFolder folder, Console console) {
    SweepResults results = SweepResults.of(folder, metrics);
    if (!results.runs().isEmpty()) {
      SweepReport report = new SweepReport(results);
      Path page = report.write(folder, console::warn);
      console.print(report.table().lines());
      console.print(List.of("", "Report: " + page));
    }
    return console.exitCode(results.gap().stream().toList());
  }
}
