package dev.simkit.cli.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.Report;
import dev.simkit.api.Simulation;
import dev.simkit.benchmarks.internal.compare.Federates;
import dev.simkit.benchmarks.internal.run.Experiment;
import dev.simkit.benchmarks.internal.run.KernelChoice;
import dev.simkit.federation.internal.Federate;
import dev.simkit.federation.internal.FederationFile;
import dev.simkit.federation.internal.FederationOptions;
import dev.simkit.federation.internal.LocalProcesses;
import dev.simkit.federation.internal.Seat;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that spread a run over several processes. */
final class ProcessOptions {
  @Option(
      names = "--processes",
      paramLabel = "N",
      description = "Run as N processes on this host, each with --threads threads (default: 1).")
  private @Nullable Integer processes;

  @Option(
      names = "--federation",
      paramLabel = "FILE",
      description = "Run as one of the processes that this file lists; rank 0 makes the report.")
  private @Nullable Path file;

  @Option(
      names = "--rank",
      paramLabel = "R",
      description = "This process's place in the file, from 0 (default: as MPI or Slurm says).")
  private @Nullable Integer rank;

  /** This process's part in a run. */
  interface Role {
    /** Returns the report, if this process is the one that makes it. */
    Optional<Report> run(Experiment experiment, Simulation simulation);
  }

  /** A role, and whether it is the one that reports. */
  record Part(Role role, boolean reports) {}

  boolean isFederated() {
    return processes != null || file != null;
  }

  /** Checks the kernel and these options together, and returns what this process is to do. */
  Part part(KernelChoice kernel, List<Path> classpath) {
    if (rank != null && file == null) {
      throw new InputException("--rank needs --federation FILE");
    }
    if (!isFederated()) {
      kernel.checked();
      return new Part((experiment, simulation) -> Optional.of(simulation.run()), true);
    }
    if (!kernel.name().equals(Federate.KERNEL)) {
      throw new InputException(
          "a federation runs the %s kernel, but --kernel is %s"
              .formatted(Federate.KERNEL, kernel.name()));
    }
    FederationOptions.parse(kernel.options());
    if (processes != null && file != null) {
      throw new InputException("give --processes or --federation, but not both");
    }
    return file != null
        ? listed(file, classpath)
        : local(Objects.requireNonNull(processes), classpath);
  }

  private Part listed(Path path, List<Path> classpath) {
    FederationFile federation = FederationFile.read(path);
    Seat seat = Seat.find(rank, System.getenv(), federation.size());
    return new Part(
        (experiment, simulation) ->
            federation.run(Federates.job(experiment, simulation, classpath), seat),
        seat.rank() == 0);
  }

  private static Part local(int count, List<Path> classpath) {
    LocalProcesses.checkCount(count);
    return new Part(
        (experiment, simulation) -> {
          try (LocalProcesses started = Federates.start(count, classpath)) {
            return Optional.of(Federates.run(started, experiment, simulation));
          }
        },
        true);
  }
}
