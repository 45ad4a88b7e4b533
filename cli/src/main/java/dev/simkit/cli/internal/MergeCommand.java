package dev.simkit.cli.internal;

import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.sweep.SweepFolder;
import dev.simkit.kernels.internal.io.WriterLock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code simkit merge}. */
@Command(
    name = "merge",
    description = "Gather the shards of a sweep, and write its tables and plots.")
final class MergeCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();

  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "Folders of one sweep. The runs of the others are copied into the first.")
  private List<Path> folders = new ArrayList<>();

  @Mixin private SweepSummary summary = new SweepSummary();

  @Override
  public Integer call() {
    List<SweepFolder> opened = folders.stream().map(SweepFolder::open).toList();
    WriterLock lock = OutputFolder.lock(folders.get(0));
    try (lock) {
      opened.get(0).takeRunsOf(opened.subList(1, opened.size()), console::warn);
      return summary.publish(opened.get(0), console);
    }
  }
}
