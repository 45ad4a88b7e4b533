package dev.simkit.cli.internal;

import dev.simkit.api.internal.Cores;
import dev.simkit.experiments.internal.compare.Comparison;
import dev.simkit.experiments.internal.compare.ComparisonData;
import dev.simkit.experiments.internal.compare.ComparisonFolder;
import dev.simkit.experiments.internal.compare.ComparisonPlan;
import dev.simkit.experiments.internal.output.OutputFolder;
import dev.simkit.experiments.internal.timing.Configuration;
import dev.simkit.experiments.internal.timing.JvmPool;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.TimingLoop;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Variation;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.kernels.internal.io.WriterLock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simkit compare}. */
@Command(
    name = "compare",
    description = {
      "Run scenarios on several kernels, check that all give one answer, and report their speed.",
      "The configurations take turns at short runs, each in a warmed-up JVM of its own."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  simkit compare wnet-1",
      "  simkit compare ntn-1 --kernels wai:protocol=null,wai:protocol=conditional,wai --end 200ms",
      "  simkit compare phold-small --kernels warp --end 50ms --vary work=0,100,1000"
    })
final class CompareCommand implements Callable<Integer> {
  private static final long USUAL_EVENTS = 5_000_000;

  @Mixin private Console console = new Console();

  @Parameters(
      paramLabel = "SCENARIO",
      arity = "1..*",
      description = "Names from 'simkit list', files, or classes.")
  private List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--kernels",
      paramLabel = "NAME",
      split = ",",
      description =
          "The kernels, with commas between; each may carry options, as in"
              + " warp:window=off:batch=16 (default: all but auto).")
  private @Nullable List<String> kernels;

  @Option(
      names = "--threads",
      paramLabel = "N",
      split = ",",
      description = "The thread counts, with commas between (default: 1,2,4,... up to the cores).")
  private @Nullable List<Integer> threads;

  @Option(
      names = "--events",
      paramLabel = "N",
      description =
          "Time runs that are shortened to about this many events, after checking one whole run; 0 times whole runs (default: 5000000, or 0 if an end time is given).")
  private @Nullable Long events;

  @Option(
      names = "--from",
      paramLabel = "T",
      description =
          "Time only what follows this simulated time, which is reached once for all kernels.")
  private @Nullable String from;

  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B,C",
      description = "Plot against a setting, kernel.NAME, seed or end, instead of against threads.")
  private @Nullable String vary;

  @Mixin private WorkloadOptions options = new WorkloadOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the report (default: a new one in simkit-out).")
  private @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace a comparison that the folder holds.")
  private boolean overwrite;

  @Option(
      names = "--no-baselines",
      description =
          "Do not add CelKit, with its splay tree and its calendar queue, to the kernels.")
  private boolean noBaselines;

  @Mixin private TimingOptions timing = new TimingOptions();

  @Override
  public Integer call() {
    ComparisonPlan plan = plan();
    List<String> warnings = new ArrayList<>();
    List<Configuration> configurations = plan.configurations(warnings::add);
    warnings.forEach(console::warn);
    Path path = out == null ? ComparisonFolder.fresh(Path.of("simkit-out")) : out;
    WriterLock lock = OutputFolder.lock(path);
    try (lock) {
      ComparisonFolder folder = ComparisonFolder.begin(path, console.arguments(), overwrite);
      return compare(new Comparison(console.arguments(), plan, configurations, warnings), folder);
    }
  }

  private int compare(Comparison comparison, ComparisonFolder folder) {
    ComparisonData data;
    try (Progress progress = new Progress("compare", comparison.size(), console.err())) {
      data =
          comparison.run(
              new JvmPool(TimingLoop.NO_LIMIT, options.classpath()),
              timing.forkLimit(),
              (line, soFar) -> {
                folder.store(soFar);
                progress.step((long) soFar.wholeRuns().size() + soFar.runs().size(), line);
              });
    }
    if (data.workloads().isEmpty()) {
      return console.exitCode(data.problems());
    }
    folder.store(data);
    return ReportCommand.publish(data, folder, console);
  }

  private ComparisonPlan plan() {
    // This comes first, as it puts the user's kernels on the class path too.
    List<Workload> workloads = scenarios.stream().map(options::workload).toList();
    List<KernelChoice> chosen =
        KernelSelection.withOptions(
            kernels == null
                ? KernelSelection.everyKernel()
                : kernels.stream().map(KernelChoice::parse).toList(),
            options.kernelOptions());
    Variation variation = vary == null ? Variation.none() : Variation.parse(vary);
    boolean endIsGiven = workloads.get(0).end() != null || variation.key().equals("end");
    return new ComparisonPlan(
        workloads,
        noBaselines ? chosen : KernelSelection.withBaselines(chosen),
        threads == null ? KernelSelection.threadsFor(Cores.ofThisProcess().usable()) : threads,
        variation,
        Objects.requireNonNullElse(events, endIsGiven ? 0 : USUAL_EVENTS),
        from,
        timing.method(TimingMethod.USUAL));
  }
}
