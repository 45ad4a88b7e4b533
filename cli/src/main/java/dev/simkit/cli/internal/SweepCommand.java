package dev.simkit.cli.internal;

import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Cores;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.sweep.Shard;
import dev.simkit.experiments.internal.sweep.Sweep;
import dev.simkit.experiments.internal.sweep.SweepFolder;
import dev.simkit.experiments.internal.sweep.SweepRunner;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Variation;
import dev.simkit.kernels.internal.io.WriterLock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code simkit sweep}. */
@Command(
    name = "sweep",
    description = {
      "Run a grid of parameter values, each with several seeds, and report means with 95%% confidence intervals.",
      "Given again after it was stopped, the same command makes only the runs that are missing."
    },
    footerHeading = "%nExample:%n",
    footer =
        "  simkit sweep dumbbell --set stagger=100ms --vary queue=5,20,80 --vary flows=2,8 --end 10s --out queues")
final class SweepCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();

  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B,C",
      description =
          "A setting, or end, and its values. May be repeated; plots are against the first.")
  private List<String> vary = new ArrayList<>();

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "The runs at each point, with seeds that count up from --seed (default: 10).")
  private int replications = 10;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "The sweep's folder.")
  private Path out = Path.of("");

  @Mixin private SweepSummary summary = new SweepSummary();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "The runs to make at once (default: the cores over --threads).")
  private @Nullable Integer jobs;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Make only the Ith of N shares of the runs, counting from 1; 'simkit merge' sums them up.")
  private String shard = "1/1";

  @Option(
      names = "--kernel",
      paramLabel = "NAME",
      description = "The kernel of each run (default: cel).")
  private String kernel = "cel";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The threads of each run (default: 1).")
  private int threads = 1;

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Override
  public Integer call() {
    KernelChoice choice =
        KernelChoice.parse(kernel).withDefaults(options.kernelOptions()).checked();
    Shard share = Shard.parse(shard);
    requireThreads("--threads", threads);
    int atOnce =
        jobs != null
            ? requireThreads("--jobs", jobs)
            : Math.max(1, Cores.ofThisProcess().usable() / threads);
    Sweep sweep =
        Sweep.of(
            options.workload(),
            vary.stream().map(Variation::parse).toList(),
            replications,
            options.classpath(),
            console::warn);
    WriterLock lock = SweepFolder.lock(out, sweep, share);
    try (lock) {
      return make(sweep, share, choice, atOnce);
    }
  }

  private int make(Sweep sweep, Shard share, KernelChoice choice, int atOnce) {
    SweepFolder folder = SweepFolder.claim(out, sweep);
    List<Integer> missing =
        share.of(sweep.size()).filter(run -> folder.read(run).isEmpty()).boxed().toList();
    console
        .err()
        .println(
            Text.format(
                "%s to make, of %,d in the sweep",
                Text.count(missing.size(), "run"), sweep.size()));

    List<String> failures;
    try (Progress progress = new Progress("sweep", missing.size(), console.err())) {
      failures =
          new SweepRunner(folder, choice, threads)
              .make(missing, atOnce, (line, done) -> progress.step(done, line));
    }
    failures.forEach(console::error);
    if (Thread.currentThread().isInterrupted()) {
      console.warn(
          "interrupted: the finished runs are kept, and the same command goes on from there");
      return ExitCode.SOFTWARE;
    }
    if (share.count() == 1) {
      return summary.publish(folder, console);
    }
    folder.warningsOf(share.of(sweep.size())).forEach(console::warn);
    console.print(
        List.of("Shard " + shard + " has ended. When all have, run: simkit merge " + out));
    return failures.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private static int requireThreads(String option, int count) {
    return Settings.of(Map.of(option, Integer.toString(count)))
        .integer(option, 1, 1, Simulation.MAX_THREADS);
  }
}
