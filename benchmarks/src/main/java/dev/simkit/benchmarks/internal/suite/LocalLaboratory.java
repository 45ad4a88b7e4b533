package dev.simkit.benchmarks.internal.suite;

import dev.simkit.benchmarks.internal.compare.Bench;
import dev.simkit.benchmarks.internal.compare.Contender;
import dev.simkit.benchmarks.internal.compare.Measurement;
import dev.simkit.benchmarks.internal.compare.Shortening;
import dev.simkit.benchmarks.internal.compare.Trial;
import dev.simkit.benchmarks.internal.compare.WarmJvms;
import dev.simkit.benchmarks.internal.run.Workload;
import java.time.Duration;
import java.util.Optional;
import java.util.ServiceLoader;

/** This machine. */
public final class LocalLaboratory implements Laboratory {
  /** A shortened run takes about a second, so one that takes this long is stuck. */
  private static final Duration LIMIT = Duration.ofMinutes(10);

  private final WarmJvms jvms = new WarmJvms(LIMIT);
  private final Optional<Yardstick> yardstick =
      ServiceLoader.load(Yardstick.class).findFirst().filter(Yardstick::isInstalled);

  /** Looks for other simulators, and starts nothing yet. */
  public LocalLaboratory() {}

  @Override
  public boolean has(String simulator) {
    return simulator.equals(Yardstick.NS2)
        ? yardstick.isPresent()
        : Contender.all().stream().anyMatch(contender -> contender.name().equals(simulator));
  }

  @Override
  public Workload shorten(long events, Workload workload) {
    return Shortening.to(events, workload);
  }

  @Override
  public Profile profile(Workload shortened) {
    return Profile.of(shortened);
  }

  @Override
  public Measurement run(Part part, Trial trial) throws Bench.Failure, InterruptedException {
    return (part == Part.PROCESS ? yardstick.orElseThrow() : jvms).run(trial);
  }

  @Override
  public void clear() {
    jvms.close();
  }
}
