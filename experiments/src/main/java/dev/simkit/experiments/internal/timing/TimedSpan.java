package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.RunPlan;
import java.util.function.Function;

/**
 * What part of a run is timed.
 *
 * @param span its end is that of the model, unless it is sooner
 * @param beforeEvents called when the set-up is done, before the clock starts
 */
public record TimedSpan(Span span, Runnable beforeEvents) {
  Measurement measure(Simulation simulation, Function<Simulation, Report> runner) {
    RunPlan.callBeforeEvents(simulation, beforeEvents);
    return Measurement.of(runner.apply(span.applyTo(simulation)), span.fromTicks());
  }
}
