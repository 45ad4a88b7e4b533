package dev.simkit.experiments.internal.process;

import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.experiments.internal.workload.Experiment;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.federation.internal.FederationFile;
import dev.simkit.federation.internal.FederationOptions;
import dev.simkit.federation.internal.Job;
import dev.simkit.federation.internal.LocalProcesses;
import dev.simkit.federation.internal.Member;
import dev.simkit.federation.internal.Rank;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What this process does in a run: all of it, or its share of a federation's. Whoever takes a role
 * must {@link #run} or {@link #abandon} it.
 *
 * @param label starts a message that is about this process only
 */
public record ProcessRole(
    BiFunction<Experiment, Simulation, Optional<Report>> runner,
    boolean reports,
    String label,
    Consumer<Throwable> onAbandon) {

  public static ProcessRole alone(KernelChoice kernel) {
    kernel.checked();
    return new ProcessRole(
        (experiment, simulation) -> Optional.of(simulation.run()), true, "", cause -> {});
  }

  /**
   * Runs as a process that a file lists: the given rank, or else MPI's or Slurm's. It joins now, so
   * that the others wait for it while it builds the model.
   */
  public static ProcessRole listed(
      Path file, @Nullable Integer rank, FederationOptions options, List<Path> classpath) {
    FederationFile federation = FederationFile.read(file);
    Rank own = Rank.find(rank, System.getenv(), federation.size());
    Member member = federation.join(own, options);
    return new ProcessRole(
        (experiment, simulation) -> {
          Job job = Federates.job(experiment, simulation, classpath);
          return member.run(() -> job);
        },
        own.number() == 0,
        "rank " + own.number() + ": ",
        member::abandon);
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
        true,
        "",
        cause -> {});
  }

  /** Makes the run, and returns the report if this process {@link #reports}. */
  public Optional<Report> run(Experiment experiment, Simulation simulation) {
    return runner.apply(experiment, simulation);
  }

  /** Tells any processes that are waiting for this one why it has failed. */
  public void abandon(Throwable cause) {
    onAbandon.accept(cause);
  }
}
