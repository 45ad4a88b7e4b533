package dev.simkit.experiments.internal.timing;

import dev.simkit.api.InputException;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Interruption;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.ModelLoader;
import dev.simkit.experiments.internal.workload.ModelLoaderPool;
import dev.simkit.experiments.internal.workload.Workload;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.concurrent.CancellationException;
import java.util.function.LongUnaryOperator;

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
    ModelLoaderPool loaders = new ModelLoaderPool();
    RunPlan plan = loaders.run(workload, built -> RunPlan.of(built.simulation()));
    long end = plan.endTime();
    long ticks =
        ticksFor(
            events,
            end,
            time ->
                loaders.run(workload, built -> pilot(built).until(time).run().committedEvents()));
    boolean usable = workload.warmUp() == null || ticks > plan.warmUpTime();
    return workload.until(plan.model().tick().format(usable ? ticks : end));
  }

  /** Returns a span from a checkpoint, cut to about so many events unless it has fewer. */
  public static Span to(long events, Workload workload, Span span) {
    return new ModelLoader().run(workload, built -> to(events, built, span));
  }

  private static Span to(long events, Experiment experiment, Span span) {
    long length = experiment.model().endTime().orElseThrow() - span.fromTicks();
    PausedRun run;
    try {
      run = span.applyTo(pilot(experiment)).start();
    } catch (CancellationException e) {
      throw new Interruption();
    }
    long before = run.report().committedEvents();
    long ticks =
        ticksFor(
            events,
            length,
            time -> run.advanceTo(span.fromTicks() + time).report().committedEvents() - before);
    Interruption.check();
    return ticks < length ? span.to(span.fromTicks() + ticks) : span;
  }

  private static Simulation pilot(Experiment experiment) {
    return experiment.simulation(KernelChoice.parse(KernelSelection.CALENDAR_QUEUE), 1);
  }

  /** Returns the time that holds about so many events, given the count up to ever later times. */
  private static long ticksFor(long events, long length, LongUnaryOperator countUpTo) {
    long before = 0;
    long eventsBefore = 0;
    for (long time = Math.max(1, length >> 14); time < length && time > before; ) {
      long counted = countUpTo.applyAsLong(time);
      if (counted > events / 3 && counted > eventsBefore) {
        // The rate since the last count, because a network takes a while to fill.
        double ticksPerEvent = (double) (time - before) / (double) (counted - eventsBefore);
        double estimate = (double) time + ticksPerEvent * (double) (events - counted);
        return estimate < (double) length
            ? Math.min(
                length, new BigDecimal(Math.max(1, estimate), new MathContext(2)).longValue())
            : length;
      }
      before = time;
      eventsBefore = counted;
      // Every count has a fixed cost, so there are few while the goal is far.
      time *= counted < events / 100 && time < length / 8 ? 8 : 2;
    }
    return length;
  }
}
