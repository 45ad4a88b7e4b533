package dev.simkit.cli.internal;

import dev.simkit.api.InputException;
import dev.simkit.experiments.internal.run.Recipe;
import dev.simkit.experiments.internal.run.RunFiles;
import dev.simkit.experiments.internal.workload.KernelChoice;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simkit resume}. */
@Command(
    name = "resume",
    description = {
      "Go on from a checkpoint, on any kernel, and give the answer of the unbroken run.",
      "The file is only read, unless --checkpoint names it too."
    },
    footerHeading = "%nExample:%n",
    footer = {
      "  simkit run wnet-1 --checkpoint wnet.ckpt --pause-at 1s",
      "  simkit resume wnet.ckpt --kernel warp --threads 2"
    })
final class ResumeCommand implements Callable<Integer> {
  @Mixin private Console console = new Console();

  @Parameters(paramLabel = "FILE", description = "A file that --checkpoint wrote.")
  private Path file = Path.of("");

  @Mixin private RunOptions run = new RunOptions();

  @Option(
      names = "--end",
      paramLabel = "T",
      description = "Another simulated end time (default: the checkpoint's).")
  private @Nullable String end;

  @Option(
      names = "--set",
      paramLabel = "kernel.NAME=VALUE",
      description = "An option of the kernel. May be repeated.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the whole run's results here, but not a network's maps and queues.")
  private @Nullable Path out;

  @Mixin private ClasspathOption classpath = new ClasspathOption();

  @Override
  public Integer call() {
    Map<String, String> kernelOptions = KernelChoice.optionsAmong(settings);
    if (kernelOptions.size() < settings.size()) {
      throw new InputException(
          "a checkpoint fixes the scenario's settings, so resume takes only kernel.NAME=VALUE");
    }
    Recipe recipe = Recipe.read(file);
    classpath.defaultTo(recipe.classpath());
    classpath.install();
    return run.run(
        new RunOptions.Subject(
            () -> CtrlC.abandoning(() -> recipe.prepare(end)),
            kernelOptions,
            classpath.entries(),
            new RunFiles.Resumed(file, recipe),
            out),
        console);
  }
}
