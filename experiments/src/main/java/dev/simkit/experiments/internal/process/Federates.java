package dev.simkit.experiments.internal.process;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.api.internal.CheckpointPlan;
import dev.simkit.api.internal.RunPlan;
import dev.simkit.experiments.internal.output.Text;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Provenance;
import dev.simkit.experiments.internal.workload.Scenarios;
import dev.simkit.experiments.internal.workload.Workload;
import dev.simkit.federation.internal.Federate;
import dev.simkit.federation.internal.Job;
import dev.simkit.federation.internal.LocalChild;
import dev.simkit.federation.internal.LocalProcesses;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives experiments to the processes of a federation, and is the main class of the local ones. */
public final class Federates {
  /**
   * For Aeron and the frames. Those of a runaway are large arrays, which G1 never moves, so they
   * also split the free heap.
   */
  private static final long NETWORK_HEAP_BYTES = 24 << 20;

  /** All that a child needs to make the same job as its parent. */
  record Order(
      Workload workload,
      Map<String, String> options,
      int threads,
      long endTicks,
      CheckpointOrder checkpoints) {}

  /** The parent's {@link CheckpointPlan}, with empty texts for what it lacks. */
  record CheckpointOrder(
      String file,
      long everyNanos,
      String resumed,
      long pauseTime,
      String whyStale,
      boolean needsState)
      implements CheckpointPlan.Client {
    static CheckpointOrder of(CheckpointPlan plan) {
      CheckpointPlan.Client client = plan.client();
      return new CheckpointOrder(
          Objects.toString(plan.file(), ""),
          plan.everyNanos(),
          Objects.toString(plan.resumed(), ""),
          client.pauseTime(),
          client.staleness().orElse(""),
          client.needsState());
    }

    @Override
    public Optional<String> staleness() {
      return Optional.of(whyStale).filter(why -> !why.isEmpty());
    }

    void applyTo(Simulation simulation) {
      if (everyNanos > 0) {
        simulation.checkpoint(Path.of(file), Duration.ofNanos(everyNanos));
      } else if (!file.isEmpty()) {
        simulation.checkpoint(Path.of(file));
      }
      if (!resumed.isEmpty()) {
        simulation.resume(Path.of(resumed));
      }
      RunPlan.setCheckpointClient(simulation, this);
    }
  }

  private Federates() {}

  /** Starts the other processes of a local federation, with this JVM's options. */
  public static LocalProcesses start(int processes, List<Path> classpath) {
    return new LocalProcesses(processes, JavaCommand.of(Federates.class, classpath));
  }

  public static Report run(LocalProcesses processes, Experiment experiment, Simulation simulation) {
    Job job = job(experiment, simulation, Map.of());
    RunPlan plan = job.plan();
    Order order =
        new Order(
            experiment.workload(),
            plan.options(),
            plan.threads(),
            plan.endTime(),
            CheckpointOrder.of(plan.checkpoints()));
    try {
      return processes.run(job, new JsonMapper().writeValueAsString(order));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the job of a process that somebody else has started, perhaps with other code.
   *
   * @param classpath what it has beyond the JVM's class path
   */
  public static Job job(Experiment experiment, Simulation simulation, List<Path> classpath) {
    List<Path> code = new ArrayList<>(classpath);
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .forEach(entry -> code.add(Path.of(entry)));
    return job(experiment, simulation, Map.of("class path's checksum", Checksums.ofCode(code)));
  }

  private static Job job(Experiment experiment, Simulation simulation, Map<String, String> facts) {
    Map<String, String> identity = new LinkedHashMap<>(facts);
    String scenario = experiment.workload().scenario();
    identity.put(
        "scenario", Scenarios.named(scenario).isPresent() ? scenario : Checksums.ofValue(scenario));
    experiment
        .settings()
        .used()
        .forEach((key, value) -> identity.put("setting '" + key + "'", Checksums.ofValue(value)));
    // A file that another file names has one name on every host, if not one path.
    List<Path> named = Provenance.filesAmong(experiment.settings().used().values()).toList();
    for (Path file : experiment.settings().files()) {
      if (!named.contains(file) && !file.toString().equals(scenario) && Files.isRegularFile(file)) {
        identity.merge(
            "input '" + file.getFileName() + "'",
            Checksums.ofValue(file.toString()),
            (first, next) -> first + " and " + next);
      }
    }
    ClassLoader modelClasses = Thread.currentThread().getContextClassLoader();
    RunPlan.setExtraHeapBytes(simulation, NETWORK_HEAP_BYTES);
    RunPlan plan = RunPlan.of(simulation);
    plan.options()
        .forEach(
            (key, value) -> {
              if (new File(value).isFile()) {
                identity.put("kernel." + key, Checksums.ofValue(value));
              }
            });
    return new Job(plan, identity, modelClasses);
  }

  /** A child's side. */
  public static void main(String[] none) throws IOException {
    JsonMapper json = new JsonMapper();
    int code = 1;
    try {
      code = LocalChild.serve(line -> jobOf(line, json));
    } catch (InputException e) {
      System.err.println("simkit: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      System.err.println("simkit: " + Text.outOfMemory());
    }
    System.exit(code);
  }

  private static Job jobOf(String line, JsonMapper json) {
    try {
      Order order = json.readValue(line, Order.class);
      Experiment experiment = order.workload.prepare();
      KernelChoice engine = new KernelChoice(Federate.KERNEL, order.options);
      Simulation simulation = experiment.simulation(engine, order.threads).until(order.endTicks);
      order.checkpoints.applyTo(simulation);
      return job(experiment, simulation, Map.of());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
