package dev.simkit.lab.peers;

import dev.simkit.api.InputException;
import dev.simkit.api.StopReason;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Settings;
import dev.simkit.benchmarks.internal.phold.Phold;
import dev.simkit.benchmarks.internal.phold.PholdScenario;
import dev.simkit.experiments.internal.timing.Measurement;
import dev.simkit.experiments.internal.timing.Simulator;
import dev.simkit.experiments.internal.timing.TimedSpan;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.util.List;
import java.util.Map;

/** SSJ, the Université de Montréal's Java simulation library, on PHOLD and the M/M/c queue. */
public final class Ssj extends Simulator {
  /** Called by the service loader. */
  public Ssj() {
    super("ssj", "SSJ", false);
  }

  @Override
  public void checkOptions(Map<String, String> options) {
    Settings.prefixed(KernelChoice.PREFIX, options).rejectUnknown();
  }

  @Override
  public void checkSupports(Experiment experiment) {
    if (!(experiment.scenario() instanceof MmcScenario)) {
      parameters(experiment);
    }
  }

  @Override
  public Measurement run(
      Experiment experiment, Map<String, String> options, int threads, TimedSpan span) {
    long start = System.nanoTime();
    long seed = experiment.workload().seed();
    SsjModel model =
        experiment.scenario() instanceof MmcScenario
            ? new SsjMmc(seed)
            : new SsjPhold(parameters(experiment), seed);
    long from = span.span().fromTicks();
    long untimed = from == 0 ? 0 : model.runFor(Time.toSeconds(from));
    span.beforeEvents().run();
    long ready = System.nanoTime();
    long events = model.runFor(Time.toSeconds(span.span().toTicks() - from));
    double wallSeconds = (double) (System.nanoTime() - ready) / 1e9;
    double setupSeconds = (double) (ready - start) / 1e9;
    return new Measurement(
        "",
        StopReason.END_TIME,
        events,
        events,
        events - untimed,
        wallSeconds,
        setupSeconds,
        Map.of(),
        List.of());
  }

  private static Phold parameters(Experiment experiment) {
    if (experiment.scenario() instanceof PholdScenario phold) {
      return phold.parameters(experiment.settings());
    }
    throw new InputException(
        "ssj runs only the PHOLD scenarios and mmc, not '" + experiment.scenario().name() + "'");
  }
}
