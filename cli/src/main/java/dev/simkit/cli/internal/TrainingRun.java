package dev.simkit.cli.internal;

import dev.simkit.api.internal.Kernel;
import dev.simkit.experiments.internal.timing.KernelSelection;
import dev.simkit.experiments.internal.timing.Trial;
import dev.simkit.experiments.internal.timing.TrialServer;
import dev.simkit.experiments.internal.workload.KernelChoice;
import dev.simkit.experiments.internal.workload.Workload;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * Loads the classes that runs need, by making a few tiny ones. The launcher has the JVM archive
 * them after each build, which shortens every later start.
 */
public final class TrainingRun {
  private TrainingRun() {}

  /** Runs each scenario that is named, where it exists, on every kernel. */
  public static void main(String[] scenarios) throws IOException {
    for (String scenario : scenarios) {
      for (Kernel kernel : Kernel.all()) {
        run("run", scenario, "--kernel", kernel.name(), "--threads", "2", "--end", "1ms");
      }
      run("run", scenario, "--end", "1ms", "--json");
    }
    Workload tiny = Workload.of("phold-small").until("1ms");
    TrialServer.loadClasses(new Trial(tiny, KernelChoice.parse(KernelSelection.SPLAY_TREE), 1));
  }

  private static void run(String... args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.execute(Main.commandLine(), nowhere, nowhere, args);
  }
}
