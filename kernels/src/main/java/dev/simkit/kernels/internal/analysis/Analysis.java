package dev.simkit.kernels.internal.analysis;

import dev.simkit.kernels.internal.partition.Quality;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What one sequential run shows about a model's parallelism.
 *
 * @param complete false if the run was interrupted; the figures then cover the events so far
 * @param spanTicks the simulated time from 0 to the last event, at least 1
 * @param criticalPathEvents the longest chain of events that must run one after another
 * @param hottest the busiest LPs, busiest first
 * @param partition the partition for the plan's threads
 * @param projections in order of workers
 * @param warnings those of the run
 */
public record Analysis(
    boolean complete,
    long events,
    long spanTicks,
    long criticalPathEvents,
    List<HotLp> hottest,
    Loops loops,
    Partition partition,
    List<Projection> projections,
    List<String> warnings) {

  /** An LP and its events. */
  public record HotLp(String name, long events) {}

  /**
   * A partition, measured over the whole run.
   *
   * @param method the method or the file that it came from
   * @param pilotImbalance the imbalance that the pilot predicted, if there was one
   */
  public record Partition(String method, Quality quality, OptionalDouble pilotImbalance) {}

  /**
   * A projected, not a measured, upper bound: the speedup if events took equal time, each worker
   * ran its own in event order, and passing one between workers were free.
   *
   * @param imbalance how far the busiest worker's events are above the mean: 0.05 for 5%
   * @param crossingShare the share of events that come from another worker
   */
  public record Projection(int workers, double speedup, double imbalance, double crossingShare) {}

  /** Returns the events over the critical path: the speedup with a free worker for each LP. */
  public double potentialParallelism() {
    return events == 0 ? 1 : (double) events / (double) criticalPathEvents;
  }

  /** Returns the projection for the {@link #partition}. */
  public Projection chosen() {
    return projections.stream()
        .filter(projection -> projection.workers == partition.quality.parts())
        .findFirst()
        .orElseThrow();
  }

  /** Returns the mean number of events in a stretch of simulated time. */
  public double eventsIn(long ticks) {
    return (double) events * (double) ticks / (double) spanTicks;
  }
}
