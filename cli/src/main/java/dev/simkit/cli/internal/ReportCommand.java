package dev.simkit.cli.internal;

import dev.simkit.benchmarks.internal.compare.Heat;
import dev.simkit.benchmarks.internal.compare.Result;
import dev.simkit.benchmarks.internal.compare.Study;
import dev.simkit.benchmarks.internal.evaluation.SuiteFolder;
import dev.simkit.benchmarks.internal.report.ReportFolder;
import dev.simkit.benchmarks.internal.report.Tables;
import dev.simkit.benchmarks.internal.run.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code simkit report}. */
@Command(
    name = "report",
    description = "Redraw the tables, plots and pages of a comparison or a suite from its data.")
final class ReportCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();

  @Parameters(paramLabel = "DIR", description = "A folder that 'compare' or 'suite' wrote.")
  private Path folder = Path.of("");

  @Override
  public Integer call() {
    if (SuiteFolder.isAt(folder)) {
      SuiteFolder suite = SuiteFolder.claim(folder);
      return SuiteCommand.publish(suite.read(), suite, console);
    }
    Study study = ReportFolder.read(folder);
    return publish(study, ReportFolder.claim(folder), console);
  }

  /** Prints a study's tables, draws its report, and returns the exit code that it deserves. */
  static int publish(Study study, ReportFolder folder, Console console) {
    for (Heat heat : study.heats()) {
      console.print(List.of("", heat.title() + ": " + Tables.workload(heat), ""));
      console.print(Tables.speeds(heat).lines());
      for (Table statistics : Tables.statistics(variants(heat))) {
        console.out().println();
        console.print(statistics.lines());
      }
      console.print(List.of("", Tables.verdict(heat)));
      console.print(Tables.notes(heat, study.machine()));
    }
    folder.draw(study, console::warn);
    console.print(List.of("", "Report: " + folder.page()));
    Tables.problems(study).forEach(console::error);
    return study.succeeded() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /**
   * Returns the results of parallel kernels that ran with options: their counts are of interest.
   */
  private static List<Result> variants(Heat heat) {
    return Study.group(heat.results(), result -> result.first().kernel()).stream()
        .filter(same -> same.stream().anyMatch(result -> !result.first().options().isEmpty()))
        .flatMap(List::stream)
        .filter(result -> result.first().parallel())
        .toList();
  }
}
