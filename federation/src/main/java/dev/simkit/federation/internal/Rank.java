package dev.simkit.federation.internal;

import dev.simkit.api.InputException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * This process's rank in a federation that a launcher or the user has started.
 *
 * @param jobId the launcher's id for the job, or empty; it tells apart runs that use the same file
 */
public record Rank(int number, String jobId) {
  private record Launcher(String rankVariable, String sizeVariable) {}

  private static final Launcher SLURM = new Launcher("SLURM_PROCID", "SLURM_STEP_NUM_TASKS");

  /** MPI comes first: inside a Slurm job, mpiexec's processes inherit Slurm's variables too. */
  private static final List<Launcher> LAUNCHERS =
      List.of(
          new Launcher("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"),
          new Launcher("PMI_RANK", "PMI_SIZE"),
          SLURM);

  /**
   * Takes the rank that was given, or else the one that MPI or Slurm has set.
   *
   * @throws InputException if there is none, it does not fit the number of processes, or Slurm has
   *     started no others
   */
  public static Rank find(@Nullable Integer given, Map<String, String> environment, int size) {
    if (given != null) {
      return new Rank(checked("--rank", given.toString(), size), "");
    }
    for (Launcher launcher : LAUNCHERS) {
      String rank = environment.get(launcher.rankVariable);
      if (rank != null) {
        if (size > 1 && launcher.equals(SLURM) && isBatchScript(environment)) {
          throw new InputException(
              "Slurm has started only this process, but the federation file lists %s; put 'srun --ntasks=%s' before the command, or give --rank"
                  .formatted(size, size));
        }
        String started = environment.getOrDefault(launcher.sizeVariable, "" + size).strip();
        if (!started.equals("" + size)) {
          throw new InputException(
              "%s is %s, but the federation file lists %s processes"
                  .formatted(launcher.sizeVariable, started, size));
        }
        return new Rank(
            checked(launcher.rankVariable, rank, size),
            environment.getOrDefault("SLURM_JOB_ID", ""));
      }
    }
    throw new InputException(
        "this process has no rank: give --rank, or start it with mpiexec or srun");
  }

  /**
   * A job's script, or its interactive shell, is task 0 too. But only srun makes a step with tasks
   * of its own and an ordinary id; Slurm numbers its special steps just below 2^32.
   */
  private static boolean isBatchScript(Map<String, String> environment) {
    String step = environment.get("SLURM_STEP_ID");
    boolean inStep =
        step == null ? environment.containsKey(SLURM.sizeVariable) : step.matches("[0-9]{1,9}");
    return !inStep
        && environment.containsKey("SLURM_JOB_ID")
        && "0".equals(environment.get(SLURM.rankVariable));
  }

  private static int checked(String source, String text, int size) {
    int rank = text.strip().matches("[0-9]{1,9}") ? Integer.parseInt(text.strip()) : -1;
    if (rank < 0 || rank >= size) {
      throw new InputException(
          "%s must be from 0 to %s for this federation file, but got %s"
              .formatted(source, size - 1, text));
    }
    return rank;
  }
}
