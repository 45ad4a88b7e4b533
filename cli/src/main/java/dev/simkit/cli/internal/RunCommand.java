package dev.simkit.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code simkit run}. */
@Command(
    name = "run",
    description = "Run one scenario on one kernel.",
    footerHeading = "%nExample:%n",
    footer = "  simkit run phold-small --kernel warp --threads 2 --end 500ms --set remote=0.5")
final class RunCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();

  @Mixin private RunOptions run = new RunOptions();

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the results here as JSON and CSV, with a page that shows them.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    return run.run(
        new RunOptions.Subject(
            options::prepare, options.kernelOptions(), options.classpath(), null, out),
        console);
  }
}
