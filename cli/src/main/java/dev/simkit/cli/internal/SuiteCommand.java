package dev.simkit.cli.internal;

import dev.simkit.api.InputException;
import dev.simkit.benchmarks.internal.evaluation.SuiteFolder;
import dev.simkit.benchmarks.internal.suite.Origin;
import dev.simkit.benchmarks.internal.suite.Suite;
import dev.simkit.benchmarks.internal.suite.SuiteData;
import dev.simkit.benchmarks.internal.suite.SuiteOptions;
import dev.simkit.benchmarks.internal.suite.Testbed;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.timing.Commit;
import dev.simkit.experiments.internal.timing.Machine;
import dev.simkit.kernels.internal.io.WriterLock;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code simkit suite}. */
@Command(
    name = "suite",
    description = {
      "Run the whole head-to-head study, and write it up beside the published results.",
      "Allow hours for it. If it is stopped, the same command continues it."
    },
    footerHeading = "%nExample:%n",
    footer = "  simkit suite --quick --out simkit-out/suite")
final class SuiteCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();

  @Option(
      names = "--targets",
      description = "Measure the short table of speed targets instead, in about 20 minutes.")
  private boolean targets;

  @Option(names = "--quick", description = "Only try the suite out, with tiny runs and no warm-up.")
  private boolean quick;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for the data and the report (default: results, or results/targets).")
  private @Nullable Path out;

  @Option(names = "--restart", description = "Measure anew, whatever the folder holds.")
  private boolean restart;

  @Mixin private TimingOptions timing = new TimingOptions();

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
        new Origin(Commit.of(checkout.toAbsolutePath()), machine, options(machine.cores()));
    Path path = out == null ? checkout.resolve(targets ? "results/targets" : "results") : out;
    WriterLock lock = OutputFolder.lock(path);
    try (lock) {
      return measure(origin, SuiteFolder.claim(path));
    }
  }

  private int measure(Origin origin, SuiteFolder folder) {
    SuiteData earlier = folder.resume(origin, restart, console::warn);
    if (earlier.size() == 0) {
      // If this process is killed outright, no report of other data must be left standing.
      folder.store(earlier);
      folder.draw(earlier, warning -> {});
    }

    Suite suite = new Suite(new Testbed(), earlier);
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

  /** Draws the evaluation, prints its summary, and returns the exit code. */
  static int publish(SuiteData data, SuiteFolder folder, Console console) {
    console.print(folder.draw(data, console::warn));
    return console.exitCode(data.problems());
  }

  private SuiteOptions options(int cores) {
    if (targets && !new Testbed().hasLab()) {
      throw new InputException(
          "the speed targets need the lab, which is not shipped; run './simkit suite --targets' in a checkout");
    }
    SuiteOptions usual = SuiteOptions.usual(targets, quick, cores);
    return SuiteOptions.of(
        targets,
        quick,
        Objects.requireNonNullElse(events, usual.events()),
        timing.method(usual.timing()));
  }
}
