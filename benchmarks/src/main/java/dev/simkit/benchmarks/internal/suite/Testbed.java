package dev.simkit.benchmarks.internal.suite;

import dev.simkit.api.Tick;
import dev.simkit.experiments.internal.timing.JvmPool;
import dev.simkit.experiments.internal.timing.SharedStarts;
import dev.simkit.experiments.internal.timing.Shortening;
import dev.simkit.experiments.internal.timing.Simulator;
import dev.simkit.experiments.internal.timing.Span;
import dev.simkit.experiments.internal.timing.TrialRunner;
import dev.simkit.experiments.internal.workload.Workload;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** All that the suite needs from this machine. Tests make up their own. */
public class Testbed {
  /** Even a whole run takes about a minute at most, so one that takes this long is stuck. */
  private static final Duration LIMIT = Duration.ofMinutes(10);

  private final SharedStarts starts = new SharedStarts();
  private final Optional<ProcessTimer> processTimer =
      ServiceLoader.load(ProcessTimer.class).findFirst();

  /** Returns whether a kernel or another simulator, by name, can be run. */
  public boolean has(String simulator) {
    return List.of(ProcessTimer.NS2, ProcessTimer.NS3).contains(simulator)
        ? processTimer.filter(timer -> timer.canRun(simulator)).isPresent()
        : Simulator.find(simulator).filter(Simulator::isInstalled).isPresent();
  }

  /** Returns whether the lab is here, with its scenarios and its timer of whole processes. */
  public boolean hasLab() {
    return processTimer.isPresent();
  }

  public Workload shorten(long events, Workload workload) {
    return Shortening.to(events, workload);
  }

  /** Returns a span of about so many events from a time, which is reached once for all its runs. */
  public Span span(long fromTicks, long events, Workload workload) {
    return Shortening.to(events, workload, start(fromTicks, workload));
  }

  public Span start(long fromTicks, Workload workload) {
    return starts.from(fromTicks, workload);
  }

  public long endOf(Workload workload) {
    return workload.prepare().model().endTime().orElseThrow();
  }

  public Tick tickOf(Workload workload) {
    return workload.prepare().model().tick();
  }

  /** Deletes the checkpoints of the spans so far. */
  public void forgetStarts() {
    starts.close();
  }

  public ScenarioProfile profile(Workload workload) {
    return ScenarioProfile.of(workload);
  }

  /** Returns what makes runs in warm JVMs, or else a {@link ProcessTimer}. */
  public TrialRunner runner(SuitePart part) {
    return part.timesProcesses() ? processTimer.orElseThrow() : new JvmPool(LIMIT, List.of());
  }
}
