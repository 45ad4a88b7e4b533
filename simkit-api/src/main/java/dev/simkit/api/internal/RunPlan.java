package dev.simkit.api.internal;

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
    Runnable beforeEvents) {

  /** Has a simulation's runs call an action between their set-up and the start of their clock. */
  public static void callBeforeEvents(PlanSource simulation, Runnable action) {
    simulation.beforeEvents = action;
  }

  public static RunPlan of(PlanSource simulation) {
    return simulation.plan();
  }

  /** Returns the same run with no trace and no progress, for a pilot. */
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
        () -> {});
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
        beforeEvents);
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
        beforeEvents);
  }
}
