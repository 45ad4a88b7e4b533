package dev.simkit.experiments.internal.workload;

import dev.simkit.api.Model;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A workload whose model has been built and checked, with the settings that it read. */
public record Experiment(
    Workload workload, Scenario scenario, Model model, Settings settings, long buildNanos) {
  /** Returns a simulation of the model, not yet on any particular kernel. */
  public Simulation simulation() {
    Simulation simulation = Simulation.of(model).seed(workload.seed());
    RunPlan.setBuildNanos(simulation, buildNanos);
    Long maxEvents = workload.maxEvents();
    return maxEvents == null ? simulation : simulation.maxEvents(maxEvents);
  }

  public Simulation simulation(KernelChoice kernel, int threads) {
    Simulation simulation = simulation().kernel(kernel.name()).threads(threads);
    kernel.options().forEach(simulation::option);
    return simulation;
  }

  /** Returns the settings that the scenario read, less those that have no value. */
  public Map<String, String> settingsInForce() {
    Map<String, String> inForce = new LinkedHashMap<>(settings.used());
    inForce.values().removeIf(String::isEmpty);
    return inForce;
  }

  /** Returns the warnings about its input, and then those of one of its runs. */
  public List<String> warningsWith(List<String> ofRun) {
    return Stream.concat(settings.warnings().stream(), ofRun.stream()).distinct().toList();
  }

  public Optional<String> end() {
    return model.endTime().stream().mapToObj(model.tick()::format).findFirst();
  }
}
