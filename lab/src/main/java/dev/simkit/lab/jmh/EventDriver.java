package dev.simkit.lab.jmh;

import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Outbox;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.kernels.internal.queue.EventSink;
import dev.simkit.kernels.internal.run.Run;
import java.util.Arrays;

/** A model's LPs, initialised and ready to run events outside any kernel. */
final class EventDriver {
  private final Run run;
  private final LpCore[] lps;
  private final Executor executor;

  /** Builds the LPs, and gives their first events to a sink. */
  EventDriver(Model model, EventSink first) {
    RunPlan plan = RunPlan.of(Simulation.of(model));
    run = new Run(plan);
    lps = run.lps();
    executor = new Executor(plan);
    run.initialize(first);
    Arrays.stream(lps).forEach(executor::adopt);
  }

  Run run() {
    return run;
  }

  LpCore lp(int id) {
    return lps[id];
  }

  /** Runs an event, and returns what it sent. */
  Outbox execute(EventBlock events, int index) {
    Outbox sent = executor.outbox();
    sent.truncate(0);
    if (!executor.execute(lps[events.target(index)], events, index)) {
      throw new IllegalStateException(executor.outputs().get(0).text());
    }
    return sent;
  }
}
