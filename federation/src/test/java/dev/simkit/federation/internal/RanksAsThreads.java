package dev.simkit.federation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.api.ModelException;
import dev.simkit.api.PausedRun;
import dev.simkit.api.Report;
import dev.simkit.api.StopReason;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.internal.RunPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets the kernels' contract suite drive a federation: each "thread" is a rank, with as many
 * workers as the option {@code each} says.
 */
public final class RanksAsThreads extends Kernel {
  public RanksAsThreads() {
    super("ranks", "Ranks", "a federation whose ranks are threads");
  }

  @Override
  public void checkOptions(Map<String, String> options) {
    FederationOptions.parse(options);
  }

  @Override
  public PausedRun start(RunPlan plan) {
    throw new UnsupportedOperationException("a federation pauses only into a file");
  }

  @Override
  public Report run(RunPlan plan) {
    Map<String, String> options = new HashMap<>(plan.options());
    int each = Integer.parseInt(options.getOrDefault("each", "1"));
    options.remove("each");
    RunPlan own = plan.with(each, options);
    List<Ranks.Result> results =
        Ranks.local(
            plan.threads(),
            rank ->
                Ranks.job(
                    rank == 0
                        ? own
                        : own.silent().withCheckpoints(own.checkpoints(), own.mayBeSaved())));
    Throwable thrown = results.get(0).thrown();
    boolean complete =
        thrown == null && results.get(0).report().stopReason() != StopReason.INTERRUPTED;
    assertThat(results.stream().skip(1)).allMatch(result -> (result.thrown() == null) == complete);
    if (thrown instanceof ModelException) {
      // The rank depends on the partition; the rest must be the sequential kernel's words.
      assertThat(thrown).hasMessageMatching("(?s)rank \\d+: .*");
      throw new ModelException(thrown.getMessage().split(": ", 2)[1], thrown.getCause());
    }
    if (thrown instanceof RuntimeException e) {
      throw e;
    }
    if (thrown != null) {
      throw new AssertionError(thrown);
    }
    return results.get(0).report();
  }
}
