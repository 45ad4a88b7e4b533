package dev.simkit.experiments.internal.compare;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.timing.Configuration;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.Shortening;
import dev.simkit.experiments.internal.timing.Simulator;
import dev.simkit.experiments.internal.timing.TimingMethod;
import dev.simkit.experiments.internal.timing.Trial;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.ModelLoaderPool;
import dev.simkit.experiments.internal.workload.Scenarios;
import dev.simkit.experiments.internal.workload.Variation;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.state.StateRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A comparison as it was asked for.
 *
 * @param kernels with their options already given out; one that is there twice is compared with
 *     itself
 * @param events about how many a timed run is shortened to, or 0 to time whole runs
 * @param from the simulated time from which runs are timed, or null for their start
 */
public record ComparisonPlan(
    List<Workload> workloads,
    List<KernelChoice> kernels,
    List<Integer> threads,
    Variation variation,
    long events,
    @Nullable String from,
    TimingMethod method) {

  /** Throws an {@link InputException} for a count that is out of range. */
  public ComparisonPlan {
    threads = threads.stream().distinct().sorted().toList();
    threads.forEach(RunPlan::checkThreads);
    if (workloads.isEmpty() || kernels.isEmpty() || threads.isEmpty()) {
      throw new InputException("a comparison needs a scenario, a kernel and a thread count");
    }
    Shortening.check(events);
  }

  /**
   * Builds every model once, so that bad input is refused before any run, and lists what to run.
   *
   * @param warnings told what the scenarios have to say about their input
   * @throws ModelException for a model with code that cannot be repeated
   */
  public List<Configuration> configurations(Consumer<String> warnings) {
    List<Configuration> all = new ArrayList<>();
    Set<String> names = new HashSet<>();
    Set<String> heard = new LinkedHashSet<>();
    ModelLoaderPool loaders = new ModelLoaderPool();
    for (Workload workload : new LinkedHashSet<>(workloads)) {
      String name = Scenarios.find(workload.scenario()).name();
      // Two files may give their scenarios one name; their answers must not be compared.
      while (!names.add(name)) {
        name += " (" + workload.scenario() + ")";
      }
      for (String value : variation.values()) {
        Experiment experiment =
            loaders.run(variation.apply(workload, value), ComparisonPlan::requireRepeatable);
        heard.addAll(experiment.settings().warnings());
        all.addAll(configurations(name, value, experiment));
      }
    }
    heard.forEach(warnings);
    return all;
  }

  /** CelKit would run such a model, but no other run could be held to its answer. */
  private static Experiment requireRepeatable(Experiment experiment) {
    StateRules.refuse(hazardsOf(experiment));
    return experiment;
  }

  private static List<String> hazardsOf(Experiment experiment) {
    try {
      Run run = new Run(RunPlan.of(experiment.simulation()));
      run.initialize((events, index) -> {});
      return StateRules.hazards(run);
    } catch (ModelException failed) {
      return List.of(); // Each configuration's own run will report it.
    }
  }

  private List<Configuration> configurations(String name, String value, Experiment experiment) {
    List<KernelChoice> varied =
        KernelSelection.withOptions(kernels, variation.kernelOptions(value));
    List<Configuration> all = new ArrayList<>();
    for (int k = 0; k < kernels.size(); k++) {
      Simulator simulator = Simulator.named(kernels.get(k).name());
      simulator.checkSupports(experiment);
      KernelChoice label = kernels.get(k);
      int copy = Collections.frequency(kernels.subList(0, k + 1), label);
      for (int count : simulator.parallel ? threads : List.of(1)) {
        Trial trial = new Trial(experiment.workload(), varied.get(k), count);
        all.add(
            new Configuration(name, value, "", experiment.end().orElse(""), label, copy, trial));
      }
    }
    return all;
  }
}
