package dev.simkit.experiments.internal.timing;

import dev.simkit.api.InputException;
import dev.simkit.api.Simulation;
import dev.simkit.api.Tick;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import java.math.BigDecimal;
import java.math.MathContext;

/** Finds the end time at which a workload commits about a given number of events. */
public final class Shortening {
  private static final long LEAST_EVENTS = 10_000;

  private Shortening() {}

  /** Throws an {@link InputException} unless the value of {@code --events} is 0 or worth timing. */
  public static void check(long events) {
    if (events != 0 && events < LEAST_EVENTS) {
      throw new InputException(
          "--events must be 0 or at least " + LEAST_EVENTS + ", but got " + events);
    }
  }

  /**
   * Returns the workload with that end time, to two digits, or with its own if that is sooner, or
   * if the run would not outlast a {@code --warm-up}. It counts events in short runs and reads no
   * clock, so every machine picks the same time.
   *
   * @param workload one that has an end time
   */
  public static Workload to(long events, Workload workload) {
    Experiment experiment = workload.prepare();
    Tick tick = experiment.model().tick();
    long end = experiment.model().endTime().orElseThrow();
    Simulation pilot = experiment.simulation(KernelChoice.parse(KernelSelection.CALENDAR_QUEUE), 1);
    long warmUp = RunPlan.of(pilot).warmUpTime();
    long before = 0;
    long eventsBefore = 0;
    for (long time = Math.max(1, end >> 14); time < end && time > before; ) {
      long counted = pilot.until(time).run().committedEvents();
      if (counted > events / 3 && counted > eventsBefore) {
        // The rate since the last run, because a network takes a while to fill.
        double ticksPerEvent = (double) (time - before) / (double) (counted - eventsBefore);
        double estimate = (double) time + ticksPerEvent * (double) (events - counted);
        long rounded = new BigDecimal(Math.max(1, estimate), new MathContext(2)).longValue();
        boolean usable = estimate < (double) end && (workload.warmUp() == null || rounded > warmUp);
        return workload.until(tick.format(usable ? Math.min(end, rounded) : end));
      }
      before = time;
      eventsBefore = counted;
      // Every run pays for the set-up, so there are few while the goal is far.
      time *= counted < events / 100 && time < end / 8 ? 8 : 2;
    }
    return workload.until(tick.format(end));
  }
}
