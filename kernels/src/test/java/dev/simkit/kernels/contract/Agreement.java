package dev.simkit.kernels.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Runs of one model that all gave the answer of the sequential kernel. */
record Agreement(Answer answer, List<ObservedRun> runs) {
  static Agreement of(List<Setup> setups, Model model, UnaryOperator<Simulation> settings) {
    ObservedRun sequential = Setup.SEQUENTIAL.run(settings.apply(Simulation.of(model)));
    List<ObservedRun> runs = new ArrayList<>();
    for (Setup setup : setups) {
      ObservedRun run = setup.run(settings.apply(Simulation.of(model)));
      run.mustGive(sequential.answer());
      runs.add(run);
    }
    return new Agreement(sequential.answer(), runs);
  }

  static Agreement ofEveryKernel(Model model) {
    List<Setup> setups =
        Kernel.all().stream().map(kernel -> new Setup(kernel.name(), 2, "")).toList();
    return of(setups, model, UnaryOperator.identity());
  }

  /** Checks the most events that each run held at once, and returns the answer. */
  Answer holdingAtMost(long events) {
    for (ObservedRun run : runs) {
      assertThat(run.stat("peakEvents")).as("peakEvents of %s", run.setup()).isBetween(1L, events);
    }
    return answer;
  }
}
