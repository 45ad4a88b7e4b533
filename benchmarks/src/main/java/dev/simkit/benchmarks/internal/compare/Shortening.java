package dev.simkit.benchmarks.internal.compare;

import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.benchmarks.internal.run.Experiment;
import dev.simkit.benchmarks.internal.run.KernelChoice;
import dev.simkit.benchmarks.internal.run.Workload;
import java.math.BigDecimal;
import java.math.MathContext;

/** Finds the end time at which a workload commits about a given number of events. */
public final class Shortening {
  private static final int GROWTH = 2;

  private Shortening() {}

  /**
   * Returns the workload with that end time, to two digits, or with its own if that is sooner. It
   * counts events in short runs and reads no clock, so every machine picks the same time.
   */
  public static Workload to(long events, Workload workload) {
    Experiment experiment = workload.prepare();
    Tick tick = experiment.model().tick();
    long end = experiment.model().endTime().orElseThrow();
    Simulation pilot = experiment.simulation(KernelChoice.parse(Lineup.BEST_SEQUENTIAL), 1);
    long before = 0;
    long eventsBefore = 0;
    for (long time = Math.max(1, end >> 14); time < end; time *= GROWTH) {
      long counted = pilot.until(time).run().committedEvents();
      if (counted > events / 3 && counted > eventsBefore) {
        // The latest stretch's rate, because a network takes a while to fill.
        double ticksPerEvent = (double) (time - before) / (double) (counted - eventsBefore);
        double estimate = (double) time + ticksPerEvent * (double) (events - counted);
        long rounded = new BigDecimal(Math.max(1, estimate), new MathContext(2)).longValue();
        return workload.until(tick.format(estimate < (double) end ? Math.min(end, rounded) : end));
      }
      before = time;
      eventsBefore = counted;
    }
    return workload.until(tick.format(end));
  }
}
