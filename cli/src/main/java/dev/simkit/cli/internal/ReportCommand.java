package dev.simkit.cli.internal;

import dev.simkit.benchmarks.internal.evaluation.SuiteFolder;
import dev.simkit.experiments.internal.compare.ComparisonData;
import dev.simkit.experiments.internal.compare.ComparisonFolder;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.kernels.internal.io.WriterLock;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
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
    WriterLock lock = folder.toFile().isDirectory() ? OutputFolder.lock(folder) : WriterLock.NONE;
    try (lock) {
      if (SuiteFolder.isAt(folder)) {
        SuiteFolder suite = SuiteFolder.claim(folder);
        return SuiteCommand.publish(suite.read(), suite, console);
      }
      ComparisonData data = ComparisonFolder.read(folder);
      return publish(data, ComparisonFolder.claim(folder), console);
    }
  }

  /** Prints a comparison's tables, draws its report, and returns the exit code. */
  static int publish(ComparisonData data, ComparisonFolder folder, Console console) {
    console.print(ComparisonFolder.summary(data));
    console.print(List.of("", "Report: " + folder.draw(data, console::warn)));
    data.warnings().forEach(console::warn);
    return console.exitCode(data.problems());
  }
}
