package dev.simkit.experiments.internal.timing;

import dev.simkit.api.Simulation;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.process.Federates;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.federation.internal.Federate;
import dev.simkit.federation.internal.FederationOptions;
import dev.simkit.federation.internal.LocalProcesses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A federation on this host, in a comparison. The comparison's thread count is its number of
 * processes, and the option {@code threads} gives each more than one. The processes stay from one
 * run to the next, so all are as warm as this one.
 */
public final class FederationSimulator extends Simulator {
  public static final String NAME = "federation";
  static final String THREADS = "threads";

  private @Nullable LocalProcesses processes;

  public FederationSimulator() {
    super(NAME, "Federation", true);
  }

  @Override
  public void checkOptions(Map<String, String> options) {
    threadsEach(options);
    FederationOptions.parse(ofEngine(options));
  }

  @Override
  public Measurement run(
      Experiment experiment, Map<String, String> options, int count, TimedSpan span) {
    if (processes == null || processes.size() != count) {
      finish();
      processes = Federates.start(count, List.of());
    }
    KernelChoice engine = new KernelChoice(Federate.KERNEL, ofEngine(options));
    LocalProcesses started = processes;
    return span.measure(
        experiment.simulation(engine, threadsEach(options)),
        simulation -> Federates.run(started, experiment, simulation));
  }

  @Override
  public void finish() {
    if (processes != null) {
      processes.close();
      processes = null;
    }
  }

  private static int threadsEach(Map<String, String> options) {
    return Settings.prefixed(KernelChoice.PREFIX, options)
        .integer(THREADS, 1, 1, Simulation.MAX_THREADS);
  }

  private static Map<String, String> ofEngine(Map<String, String> options) {
    Map<String, String> rest = new HashMap<>(options);
    rest.remove(THREADS);
    return rest;
  }
}
