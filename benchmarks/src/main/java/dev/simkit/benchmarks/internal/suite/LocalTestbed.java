package dev.simkit.benchmarks.internal.suite;

import dev.simkit.experiments.internal.timing.JvmPool;
import dev.simkit.experiments.internal.timing.Shortening;
import dev.simkit.experiments.internal.timing.Simulator;
import dev.simkit.experiments.internal.timing.TrialRunner;
import dev.simkit.experiments.internal.workload.Workload;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** This machine. */
public final class LocalTestbed implements Testbed {
  /** Even a whole run takes about a minute at most, so one that takes this long is stuck. */
  private static final Duration LIMIT = Duration.ofMinutes(10);

  private final Optional<ProcessTimer> processTimer =
      ServiceLoader.load(ProcessTimer.class).findFirst().filter(ProcessTimer::isInstalled);

  /** Looks for other simulators, and starts nothing yet. */
  public LocalTestbed() {}

  @Override
  public boolean has(String simulator) {
    return simulator.equals(ProcessTimer.NS2)
        ? processTimer.isPresent()
        : Simulator.find(simulator).isPresent();
  }

  @Override
  public Workload shorten(long events, Workload workload) {
    return Shortening.to(events, workload);
  }

  @Override
  public ScenarioProfile profile(Workload shortened) {
    return ScenarioProfile.of(shortened);
  }

  @Override
  public TrialRunner runner(boolean wholeProcesses) {
    return wholeProcesses ? processTimer.orElseThrow() : new JvmPool(LIMIT, List.of());
  }
}
