package dev.simkit.api.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.Simulation;
import dev.simkit.api.TraceLine;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a kernel is told about a run.
 *
 * @param endTime events at or after it do not run; {@link EventKey#NEVER} for no end
 * @param maxEvents the most events that may be pending at once
 * @param options the kernel's options, without the {@code kernel.} prefix
 * @param trace where committed trace lines go, or null if nobody wants them
 * @param progress told, now and then, the time up to which the run is committed
 * @param mayBeSaved whether a checkpoint may be taken, which needs the events sent past the end
 * @param buildNanos the real time that making the model and this plan has taken, as far as that is
 *     known
 */
public record RunPlan(
    ModelDefinition model,
    Channels channels,
    int threads,
    long seed,
    long endTime,
    long warmUpTime,
    long maxEvents,
    Map<String, String> options,
    @Nullable Consumer<TraceLine> trace,
    LongConsumer progress,
    Runnable beforeEvents,
    @Nullable RunObserver observer,
    CheckpointPlan checkpoints,
    boolean mayBeSaved,
    long buildNanos) {
  /** Refuses a number of threads that no run may have. */
  public static void checkThreads(int count) {
    if (count < 1 || count > Simulation.MAX_THREADS) {
      throw new InputException(
          "threads must be from 1 to " + Simulation.MAX_THREADS + ", but got " + count);
    }
  }

  /** Has a simulation's runs call an action between their set-up and the start of their clock. */
  public static void callBeforeEvents(PlanSource simulation, Runnable action) {
    simulation.beforeEvents = action;
  }

  public static void setObserver(PlanSource simulation, RunObserver observer) {
    simulation.observer = observer;
  }

  public static void setCheckpointClient(PlanSource simulation, CheckpointPlan.Client client) {
    simulation.checkpoints = simulation.checkpoints.withClient(client);
  }

  /** Has a simulation's runs count the time that building its model took as set-up. */
  public static void setBuildNanos(PlanSource simulation, long nanos) {
    simulation.buildNanos = nanos;
  }

  /** Has a simulation's default event limit leave this much more of the heap free. */
  public static void setExtraHeapBytes(PlanSource simulation, long bytes) {
    simulation.extraHeapBytes = bytes;
  }

  public static RunPlan of(PlanSource simulation) {
    return simulation.plan();
  }

  /** Returns a hash of the LPs' names, the channels and the model's facts. */
  public long modelHash() {
    long hash = Hashing.extend(channels.lookaheadOrAllPairs(Channels.NONE), "" + model.facts());
    hash = Hashing.extend(hash, model.endRunDelayTicks());
    for (int lp = 0; lp < model.size(); lp++) {
      hash = Hashing.extend(hash, model.name(lp));
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        hash = Hashing.extend(hash, channels.target(channel));
        hash = Hashing.extend(hash, channels.lookahead(channel));
      }
    }
    return hash;
  }

  /** Returns the same run with no trace, no progress and no checkpoints. */
  public RunPlan silent() {
    return new RunPlan(
        model,
        channels,
        threads,
        seed,
        endTime,
        warmUpTime,
        maxEvents,
        options,
        null,
        time -> {},
        () -> {},
        null,
        CheckpointPlan.NONE,
        false,
        buildNanos);
  }

  public RunPlan with(int threads, Map<String, String> options) {
    return new RunPlan(
        model,
        channels,
        threads,
        seed,
        endTime,
        warmUpTime,
        maxEvents,
        options,
        trace,
        progress,
        beforeEvents,
        observer,
        checkpoints,
        mayBeSaved,
        buildNanos);
  }

  /** Returns the same run with another event limit and another reader of the trace. */
  public RunPlan withLimitAndTrace(long limit, @Nullable Consumer<TraceLine> reader) {
    return new RunPlan(
        model,
        channels,
        threads,
        seed,
        endTime,
        warmUpTime,
        limit,
        options,
        reader,
        progress,
        beforeEvents,
        observer,
        checkpoints,
        mayBeSaved,
        buildNanos);
  }

  public RunPlan withCheckpoints(CheckpointPlan plan, boolean saved) {
    return new RunPlan(
        model,
        channels,
        threads,
        seed,
        endTime,
        warmUpTime,
        maxEvents,
        options,
        trace,
        progress,
        beforeEvents,
        observer,
        plan,
        saved,
        buildNanos);
  }
}
