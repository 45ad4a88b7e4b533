package dev.simkit.kernels.contract;

import dev.simkit.api.ModelException;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.TraceLine;
import dev.simkit.api.internal.RunPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/**
 * One way to run a model.
 *
 * @param options such as {@code "window=off batch=1"}
 */
record Setup(String kernel, int threads, String options) {
  static final Setup SEQUENTIAL = new Setup("cel", 1, "");

  /** Keeps every thread at work, unless it says otherwise. */
  private String allOptions() {
    return List.of("warp", "wai", "tas").contains(kernel)
        ? "active-workers=all " + options
        : options;
  }

  Simulation applyTo(Simulation simulation) {
    Pattern.compile("(\\S+)=(\\S+)")
        .matcher(allOptions())
        .results()
        .forEach(option -> simulation.option(option.group(1), option.group(2)));
    return simulation.kernel(kernel).threads(threads);
  }

  /** Has a paused run go on this way. */
  PausedRun applyTo(PausedRun run) {
    // By way of another kernel, which drops the present options.
    run.kernel("auto").kernel(kernel).threads(threads);
    Pattern.compile("(\\S+)=(\\S+)")
        .matcher(allOptions())
        .results()
        .forEach(option -> run.option(option.group(1), option.group(2)));
    return run;
  }

  /** Runs under a watchdog, collecting the trace. */
  ObservedRun run(Simulation simulation) {
    List<TraceLine> trace = new ArrayList<>();
    return run(simulation.trace(trace::add), trace);
  }

  /** Runs under a watchdog, with the lines that the simulation's own consumer collects, if any. */
  ObservedRun run(Simulation simulation, List<TraceLine> trace) {
    AtomicLong advances = new AtomicLong();
    simulation.progress(
        RunPlan.of(simulation).progress().andThen(time -> advances.incrementAndGet()));
    try {
      Report report =
          Watchdog.start(toString(), applyTo(simulation)::run).resultWhileAdvancing(advances::get);
      return new ObservedRun(this, Answer.of(report, trace), report);
    } catch (ModelException e) {
      return new ObservedRun(this, Answer.of(e, trace), null);
    }
  }
}
