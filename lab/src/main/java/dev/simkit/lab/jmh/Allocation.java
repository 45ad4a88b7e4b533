package dev.simkit.lab.jmh;

import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.EventKey;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.Shortening;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Bytes allocated for each event in the steady state: {@code gc.alloc.rate.norm} under {@code -prof
 * gc}, which counts all threads. One long run goes on in the background, so set-up is left out, and
 * the benchmark only waits for it to cover the simulated time that a million events take on
 * average.
 */
@SuppressWarnings("NullAway.Init")
public class Allocation extends BenchmarkDefaults {
  private static final int EVENTS = 1_000_000;
  private static final long NAP_NANOS = 500_000;

  @Param({"phold-small", "ntn-3"})
  public String scenario;

  /** The {@code jmh} command puts every kernel here. */
  @Param("cel")
  public String kernel;

  @Param("2")
  public int threads;

  private volatile long committedTicks;
  private long sliceTicks;
  private FutureTask<Report> run;
  private Thread runner;

  /** Finds the scenario's rate of events, then starts it with no end. */
  @Setup
  public void start() {
    Experiment experiment = Shortening.to(4 * EVENTS, Workload.of(scenario)).prepare();
    long half = experiment.model().endTime().orElseThrow() / 2;
    long inSecondHalf = eventsUntil(2 * half, experiment) - eventsUntil(half, experiment);
    sliceTicks = (long) ((double) half * EVENTS / (double) inSecondHalf);

    Simulation endless = experiment.simulation(KernelChoice.parse(kernel), threads);
    endless.until(EventKey.NEVER).progress(time -> committedTicks = time);
    run = new FutureTask<>(endless::run);
    runner = new Thread(run, "simulation");
    runner.start();
  }

  /** Stops the run. */
  @TearDown
  public void stop() throws InterruptedException {
    runner.interrupt();
    runner.join();
  }

  /** Waits for about a million events. */
  @Benchmark
  @OperationsPerInvocation(EVENTS)
  public void steadyState() throws ExecutionException, InterruptedException {
    long goal = committedTicks + sliceTicks;
    while (committedTicks < goal) {
      if (run.isDone()) {
        throw new IllegalStateException("the run ended: " + run.get());
      }
      LockSupport.parkNanos(NAP_NANOS);
    }
  }

  private static long eventsUntil(long ticks, Experiment experiment) {
    KernelChoice quickest = KernelChoice.parse(KernelSelection.CALENDAR_QUEUE);
    return experiment.simulation(quickest, 1).until(ticks).run().committedEvents();
  }
}
