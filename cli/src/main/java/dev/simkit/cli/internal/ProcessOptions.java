package dev.simkit.cli.internal;

import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.process.ProcessRole;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.federation.internal.Federate;
import dev.simkit.federation.internal.FederationOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that spread a run over several processes. */
final class ProcessOptions {
  @Option(
      names = "--processes",
      paramLabel = "N",
      description =
          "Run as N processes on this host, each with --threads threads (default: 1, or a share of SLURM_CPUS_PER_TASK).")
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

  boolean isFederated() {
    return processes != null || file != null;
  }

  /** Returns how many processes share this one's cores, as far as it knows. */
  int sharingCores() {
    return processes == null ? 1 : processes;
  }

  /** Checks the kernel and these options together, and returns what this process is to do. */
  ProcessRole role(KernelChoice kernel, List<Path> classpath) {
    if (rank != null && file == null) {
      throw new InputException("--rank needs --federation FILE");
    }
    if (!isFederated()) {
      return ProcessRole.alone(kernel);
    }
    if (!kernel.name().equals(Federate.KERNEL)) {
      throw new InputException(
          "a federation runs the %s kernel, but --kernel is %s"
              .formatted(Federate.KERNEL, kernel.name()));
    }
    FederationOptions options = FederationOptions.parse(kernel.options());
    if (processes != null && file != null) {
      throw new InputException("give --processes or --federation, but not both");
    }
    return file != null
        ? ProcessRole.listed(file, rank, options, classpath)
        : ProcessRole.local(Objects.requireNonNull(processes), classpath);
  }
}
