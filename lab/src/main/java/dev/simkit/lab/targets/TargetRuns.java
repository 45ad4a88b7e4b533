package dev.simkit.lab.targets;

import dev.simkit.api.Tick;
import dev.simkit.api.internal.Interruption;
import dev.simkit.benchmarks.internal.suite.ProcessTimer;
import dev.simkit.benchmarks.internal.suite.Testbed;
import dev.simkit.experiments.internal.output.Groups;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.timing.Configuration;
import dev.simkit.experiments.internal.timing.KernelSetup;
import dev.simkit.experiments.internal.timing.Span;
import dev.simkit.experiments.internal.timing.TimedRun;
import dev.simkit.experiments.internal.timing.TimingLoop;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.experiments.internal.workload.Workload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Makes the runs that some targets need, one workload at a time. Rows share their runs, and every
 * workload also runs on the baselines.
 *
 * @param events about how many events are timed, or 0 for whole runs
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
        List<Configuration> configurations = configurations(rows, testbed);
        BusyCore busy = new BusyCore(workload.timing() == TargetWorkload.Timing.BUSY);
        try {
          loop.run(
              configurations,
              workload.wholeProcess() ? ProcessTimer.method(method) : method,
              (line, run) -> {
                run.ifPresent(runs::add);
                log.accept(line);
              });
        } finally {
          busy.close();
          testbed.forgetStarts();
        }
        loop.failures().forEach(failure -> problems.add("FAILED: " + failure));
      }
    } catch (InterruptedException | Interruption e) {
      problems.add("INCOMPLETE: the runs were interrupted");
    }
    return new TargetResults(targets, testbed, runs, problems);
  }

  /** Returns the paragraph on the method. */
  String describe() {
    return method.describe()
        + (events > 0
            ? Text.format(
                " Runs are SHORTENED to about %,d events in the steady state, from a checkpoint that both sides of a ratio share; heavy events get fewer.",
                events)
            : " Runs are not shortened.")
        + " Whole-process rows instead time './simkit run' and 'ns' from start to exit, with no warm-up. A name such as warp/2 gives the threads, and cel is the splay tree. Where a side is the fastest of several, it is the one with the highest median.";
  }

  private List<Configuration> configurations(List<Target> rows, Testbed testbed) {
    TargetWorkload target = rows.get(0).workload();
    Workload workload =
        target.wholeProcess() && !processEnd.isEmpty()
            ? target.workload().until(processEnd)
            : target.workload();
    UnaryOperator<Configuration> shorten =
        target.wholeProcess() || events == 0 ? whole -> whole : steadySpan(target, testbed);
    return Stream.concat(
            KernelSetup.baselines().stream(),
            rows.stream()
                .flatMap(row -> row.sides().stream())
                .flatMap(side -> side.setups().stream()))
        .distinct()
        .map(setup -> Configuration.of(target.name(), "", workload, setup))
        .map(shorten)
        .toList();
  }

  private UnaryOperator<Configuration> steadySpan(TargetWorkload target, Testbed testbed) {
    long timed = Math.round((double) events * target.length());
    Workload workload = target.workload();
    Tick tick = testbed.tickOf(workload);
    long from =
        target.from().isEmpty()
            ? Math.min(
                tick.parse(Objects.requireNonNull(testbed.shorten(timed, workload).end())),
                testbed.endOf(workload) / 2)
            : tick.parse(target.from());
    Span span = testbed.span(from, timed, workload);
    return whole -> whole.over(span, tick);
  }
}
