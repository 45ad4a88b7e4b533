package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.RunObserver;
import dev.simkit.api.internal.RunPlan;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What part of a run is timed.
 *
 * @param span its end is that of the model, unless it is sooner
 * @param beforeEvents called when the set-up is done, before the clock starts
 * @param observer that of a run which is sampled, and not timed
 */
public record TimedSpan(Span span, Runnable beforeEvents, @Nullable RunObserver observer) {
  public TimedSpan(Span span, Runnable beforeEvents) {
    this(span, beforeEvents, null);
  }

  Measurement measure(Simulation simulation, Function<Simulation, Report> runner) {
    RunPlan.callBeforeEvents(simulation, beforeEvents);
    if (observer != null) {
      RunPlan.setObserver(simulation, observer);
    }
    return Measurement.of(runner.apply(span.applyTo(simulation)), span.fromTicks());
  }
}
