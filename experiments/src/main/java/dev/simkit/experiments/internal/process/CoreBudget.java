package dev.simkit.experiments.internal.process;

import dev.simkit.api.internal.Cores;
import dev.simkit.experiments.internal.output.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** Fits a run's threads to the cores that it may use, and says what to do where they do not fit. */
public final class CoreBudget {
  private final Cores cores;
  private final Map<String, String> environment;
  private final IntSupplier coresOfHost;

  CoreBudget(int bound, Map<String, String> environment, IntSupplier coresOfHost) {
    this.cores = Cores.of(bound, environment);
    this.environment = environment;
    this.coresOfHost = coresOfHost;
  }

  public static CoreBudget ofThisProcess() {
    return new CoreBudget(Cores.ofThisProcess().bound(), System.getenv(), CoreBudget::onlineCores);
  }

  /** Returns the default threads of a run in one process. */
  public int threadsAlone() {
    return cores.usable();
  }

  /**
   * Returns the default threads of each of a federation's processes: one, unless Slurm says what
   * they may use. Otherwise nobody knows what else runs on the host.
   *
   * @param processes those that share this one's cores
   */
  public int threadsEach(int processes) {
    return cores.allotted() == 0 ? 1 : Math.max(1, cores.usable() / processes);
  }

  /**
   * Returns a warning if a launcher or the system has left these threads too few cores, or has kept
   * back some that Slurm gave. Whoever asks a whole host for more than it has gets none.
   *
   * @param threads of all the processes that share this one's cores
   * @param given whether the user chose their number
   */
  public Optional<String> warning(int threads, boolean given) {
    if (threads > cores.usable()) {
      String text = "%s share %s, which slows the run; use fewer, or %s";
      return remedy()
          .map(remedy -> text.formatted(Text.count(threads, "thread"), describeLimit(), remedy));
    }
    if (given) {
      return Optional.empty();
    }
    String variable = environment.getOrDefault(Cores.SLURM_VARIABLE, "");
    if (cores.allotted() == 0 && !variable.isBlank()) {
      return Optional.of(
          "%s is ignored, as '%s' is not a positive whole number"
              .formatted(Cores.SLURM_VARIABLE, variable));
    }
    if (cores.allotted() > cores.bound()) {
      String text = "%s is %s, but the run uses only %s; %s";
      return remedy()
          .map(
              remedy ->
                  text.formatted(Cores.SLURM_VARIABLE, cores.allotted(), describeLimit(), remedy));
    }
    return Optional.empty();
  }

  private boolean isLimitedBySlurm() {
    return cores.allotted() > 0 && cores.allotted() <= cores.bound();
  }

  private String describeLimit() {
    return "the "
        + Text.count(cores.usable(), "core")
        + (isLimitedBySlurm()
            ? " that " + Cores.SLURM_VARIABLE + " allows"
            : " that this process is bound to");
  }

  /** MPI comes before Slurm, whose variables mpiexec's processes inherit inside a job. */
  private Optional<String> remedy() {
    if (isLimitedBySlurm()) {
      return Optional.of("ask Slurm for more with --cpus-per-task");
    }
    if (environment.containsKey("OMPI_COMM_WORLD_RANK")) {
      return Optional.of("give mpiexec --bind-to none, as Open MPI binds processes by default");
    }
    if (environment.containsKey("SLURM_JOB_ID") || cores.allotted() > 0) {
      return Optional.of("give --cpus-per-task to both sbatch and srun");
    }
    int ofHost = coresOfHost.getAsInt();
    return ofHost > cores.bound()
        ? Optional.of(
            "let it have more of the host's %s (see taskset, the launcher's binding, or the container's limit)"
                .formatted(ofHost))
        : Optional.empty();
  }

  /**
   * Returns the host's cores whatever this process is bound to, or 0 if the system does not say.
   */
  private static int onlineCores() {
    try {
      return countOf(Files.readString(Path.of("/sys/devices/system/cpu/online")));
    } catch (IOException | NumberFormatException notLinux) {
      return 0;
    }
  }

  /** Counts the cores in one of Linux's lists, such as {@code 0-3,8}. */
  static int countOf(String list) {
    return Stream.of(list.strip().split(",", -1))
        .map(range -> range.split("-", 2))
        .mapToInt(ends -> Integer.parseInt(ends[ends.length - 1]) - Integer.parseInt(ends[0]) + 1)
        .sum();
  }
}
