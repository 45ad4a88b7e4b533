package dev.simkit.api.internal;

import dev.simkit.api.Simulation;
import java.util.Map;

/**
 * The cores that a process may use.
 *
 * @param bound those that the system lets it run on
 * @param allotted those that Slurm has given to its task, or 0. A cluster need not enforce this.
 */
public record Cores(int bound, int allotted) {
  public static final String SLURM_VARIABLE = "SLURM_CPUS_PER_TASK";

  public static Cores ofThisProcess() {
    return of(Runtime.getRuntime().availableProcessors(), System.getenv());
  }

  /** Ignores a variable that is not a positive whole number. */
  public static Cores of(int bound, Map<String, String> environment) {
    String text = environment.getOrDefault(SLURM_VARIABLE, "0");
    try {
      return new Cores(bound, Math.max(0, Integer.parseInt(text.strip())));
    } catch (NumberFormatException e) {
      return new Cores(bound, 0);
    }
  }

  /** Returns how many threads it should keep busy at most. */
  public int usable() {
    return Math.min(Simulation.MAX_THREADS, allotted == 0 ? bound : Math.min(bound, allotted));
  }
}
