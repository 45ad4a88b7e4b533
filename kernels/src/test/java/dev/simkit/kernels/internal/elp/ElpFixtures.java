package dev.simkit.kernels.internal.elp;

import dev.simkit.api.Event;
import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.Executor;
import dev.simkit.api.internal.LpCore;
import dev.simkit.api.internal.Lps;
import dev.simkit.api.internal.RunPlan;

/** Makes what the parts of the kernel take, from models whose LPs do next to nothing. */
final class ElpFixtures {
  private ElpFixtures() {}

  /** On a second event of its own, an LP is one zero-delay level deeper. */
  private static final class Waker extends Lp {
    private final long time;

    Waker(long time) {
      this.time = time;
    }

    @Override
    protected void initialize() {
      send(self(), time, 0);
    }

    @Override
    protected void process(Event event) {
      send(self(), 0, 0);
    }
  }

  static Model model(int lps) {
    return model(lps, 0);
  }

  private static Model model(int lps, long time) {
    Model model = new Model();
    model.addAll("lp", lps, index -> new Waker(time));
    return model;
  }

  static PathLookahead table(Model model, int width) {
    return new PathLookahead(
        RunPlan.of(Simulation.of(model)).channels(), width, new ElpStatistics(0));
  }

  /** Returns a block whose first event is for this LP, time and zero-delay depth. */
  static EventBlock event(int lp, long time, int depth) {
    RunPlan plan = RunPlan.of(Simulation.of(model(lp + 1, time)));
    Executor executor = new Executor(plan);
    LpCore waker = Lps.build(plan, lp);
    Lps.initialize(waker, executor);
    for (int level = 0; level < depth; level++) {
      executor.outbox().truncate(0);
      executor.execute(waker, executor.outbox(), 0);
    }
    return executor.outbox();
  }
}
