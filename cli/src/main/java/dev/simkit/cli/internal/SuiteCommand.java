package dev.simkit.cli.internal;

import dev.simkit.benchmarks.internal.compare.Commit;
import dev.simkit.benchmarks.internal.compare.Machine;
import dev.simkit.benchmarks.internal.evaluation.SuiteFolder;
import dev.simkit.benchmarks.internal.suite.Effort;
import dev.simkit.benchmarks.internal.suite.LocalLaboratory;
import dev.simkit.benchmarks.internal.suite.Origin;
import dev.simkit.benchmarks.internal.suite.Suite;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code simkit suite}. */
@Command(
    name = "suite",
    description = {
      "Run the whole head-to-head study, and write it up beside the published results.",
      "It takes about a quarter of an hour on two cores. If it is stopped, the same command continues it."
    },
    footerHeading = "%nExample:%n",
    footer = "  simkit suite --quick --out simkit-out/suite")
final class SuiteCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();

  @Option(names = "--quick", description = "Only try the suite out, with tiny runs and no warm-up.")
  private boolean quick;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the data and the report (default: results).")
  private @Nullable Path out;

  @Option(names = "--restart", description = "Measure anew, whatever the folder holds.")
  private boolean restart;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "How often to run each configuration (default: 5).")
  private @Nullable Integer repeats;

  @Option(
      names = "--events",
      paramLabel = "N",
      description =
          "Shorten ATM runs to about this many events, and the others in proportion (default: 5000000 for every 4 cores).")
  private @Nullable Long events;

  @Override
  public Integer call() {
    Path checkout = Path.of(System.getProperty("simkit.home", ""));
    Machine machine = Machine.current();
    Origin origin =
        new Origin(Commit.of(checkout.toAbsolutePath()), machine, effort(machine.cores()));
    SuiteFolder folder = SuiteFolder.claim(out == null ? checkout.resolve("results") : out);
    SuiteData earlier = folder.resume(origin, restart, console::warn);
    if (earlier.size() == 0) {
      // If this process is killed outright, no report of other data must be left standing.
      folder.store(earlier);
      folder.draw(earlier, warning -> {});
    }

    Suite suite = new Suite(new LocalLaboratory(), earlier);
    SuiteData data;
    try (Progress progress =
        new Progress("suite", (long) earlier.size() + suite.remaining(), console.err())) {
      data =
          suite.run(
              (line, soFar) -> {
                folder.store(soFar);
                progress.step(soFar.size(), line);
              });
    }
    folder.store(data);
    return publish(data, folder, console);
  }

  /** Draws the evaluation, prints its summary, and returns the exit code that it deserves. */
  static int publish(SuiteData data, SuiteFolder folder, Console console) {
    console.print(folder.draw(data, console::warn));
    List<String> problems = data.problems();
    problems.forEach(console::error);
    return problems.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private Effort effort(int cores) {
    Effort usual = Effort.of(quick, cores);
    return new Effort(
        quick,
        Objects.requireNonNullElse(events, usual.events()),
        Objects.requireNonNullElse(repeats, usual.repeats()),
        usual.jvmWarmUpSeconds());
  }
}
