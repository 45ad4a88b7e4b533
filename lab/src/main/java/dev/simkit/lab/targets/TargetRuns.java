package dev.simkit.lab.targets;

import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.benchmarks.internal.suite.Testbed;
import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.Configuration;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.TimingLoop;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.experiments.internal.workload.Workload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Makes the runs that some targets need, one workload at a time. Rows share their runs, and every
 * workload also runs on the baselines.
 *
 * @param events about how many events a run is shortened to, or 0 for whole runs
 * @param processEnd the end time of whole-process runs, or empty for the scenario's own
 */
record TargetRuns(TimingMethod method, Duration forkLimit, long events, String processEnd) {
  /** Makes the runs, telling of each as it ends. An interrupt ends them early. */
  TargetResults run(List<Target> targets, Testbed testbed, Consumer<String> log) {
    List<TimedRun> runs = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    try {
      for (List<Target> rows :
          Groups.by(
              targets.stream().filter(row -> row.absent(testbed).isEmpty()).toList(),
              Target::workload)) {
        TargetWorkload workload = rows.get(0).workload();
        TimingLoop loop =
            new TimingLoop(
                    testbed.runner(workload.wholeProcess()),
                    Runtime.getRuntime().availableProcessors())
                .limitingForksTo(forkLimit);
        loop.run(
            configurations(rows, testbed),
            workload.wholeProcess() ? ProcessTimer.method(method) : method,
            (line, run) -> {
              run.ifPresent(runs::add);
              log.accept(line);
            });
        loop.failures().forEach(failure -> problems.add("FAILED: " + failure));
      }
    } catch (InterruptedException e) {
      problems.add("INCOMPLETE: the runs were interrupted");
    }
    return new TargetResults(targets, testbed, runs, problems);
  }

  /** Returns the paragraph on the method. */
  String describe() {
    return method.describe()
        + (events > 0
            ? Text.format(
                " Runs are SHORTENED to about %,d events, the same for both sides of a ratio; heavy events get fewer, and NTN-1 to NTN-3 more.",
                events)
            : " Runs are not shortened.")
        + " Whole-process rows instead time './simkit run' and 'ns' from start to exit, with no warm-up. A name such as warp/2 gives the threads, and cel is the splay tree. Where a side is the fastest of several, it is the one with the highest median.";
  }

  private List<Configuration> configurations(List<Target> rows, Testbed testbed) {
    TargetWorkload target = rows.get(0).workload();
    Workload workload = shortened(target, testbed);
    return Stream.concat(
            KernelSetup.baselines().stream(),
            rows.stream()
                .flatMap(row -> row.sides().stream())
                .flatMap(side -> side.setups().stream()))
        .distinct()
        .map(setup -> Configuration.of(target.name(), "", workload, setup))
        .toList();
  }

  private Workload shortened(TargetWorkload target, Testbed testbed) {
    Workload whole = target.workload();
    if (target.wholeProcess()) {
      return processEnd.isEmpty() ? whole : whole.until(processEnd);
    }
    return events > 0
        ? testbed.shorten(Math.round((double) events * target.length()), whole)
        : whole;
  }
}
