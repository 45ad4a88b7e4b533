package dev.simkit.experiments.internal.process;

import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.federation.internal.FederationFile;
import dev.simkit.federation.internal.LocalProcesses;
import dev.simkit.federation.internal.Rank;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What this process does in a run: all of it, or its share of a federation's. */
public record ProcessRole(
    BiFunction<Experiment, Simulation, Optional<Report>> runner, boolean reports) {

  public static ProcessRole alone(KernelChoice kernel) {
    kernel.checked();
    return new ProcessRole((experiment, simulation) -> Optional.of(simulation.run()), true);
  }

  /** Runs as a process that a file lists: the given rank, or else MPI's or Slurm's. */
  public static ProcessRole listed(Path file, @Nullable Integer rank, List<Path> classpath) {
    FederationFile federation = FederationFile.read(file);
    Rank own = Rank.find(rank, System.getenv(), federation.size());
    return new ProcessRole(
        (experiment, simulation) ->
            federation.run(Federates.job(experiment, simulation, classpath), own),
        own.number() == 0);
  }

  /** Runs as rank 0 of so many processes on this host, and starts the others. */
  public static ProcessRole local(int count, List<Path> classpath) {
    LocalProcesses.checkCount(count);
    return new ProcessRole(
        (experiment, simulation) -> {
          try (LocalProcesses started = Federates.start(count, classpath)) {
            return Optional.of(Federates.run(started, experiment, simulation));
          }
        },
        true);
  }

  /** Makes the run, and returns the report if this process {@link #reports}. */
  public Optional<Report> run(Experiment experiment, Simulation simulation) {
    return runner.apply(experiment, simulation);
  }
}
