package dev.simkit.lab.targets;

import dev.simkit.api.StopReason;
import dev.simkit.benchmarks.internal.compare.Measurement;
import dev.simkit.benchmarks.internal.compare.Trial;
import dev.simkit.benchmarks.internal.suite.Yardstick;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Gives the suite the whole-process timings of the speed targets. */
public final class Ns2Yardstick implements Yardstick {
  private final Path launcher = Path.of(System.getProperty("simkit.home", "."), "simkit");

  /** Called by the service loader. */
  public Ns2Yardstick() {}

  @Override
  public boolean isInstalled() {
    return WholeProcess.hasNs2() && Files.isExecutable(launcher);
  }

  @Override
  public Measurement run(Trial trial) throws Failure, InterruptedException {
    Timing timing =
        new WholeProcess(launcher, Duration.ofHours(1))
            .time(trial.workload(), new Entrant(trial.kernel(), trial.threads()));
    Map<String, Object> packets = Map.of(PACKETS, timing.work());
    return new Measurement(
        timing.fingerprint(), StopReason.END_TIME, 0, 0, timing.seconds(), 0, packets, List.of());
  }
}
