package dev.simkit.cli.internal;

import dev.simkit.api.InputException;
import dev.simkit.api.internal.Kernel;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import dev.simkit.experiments.internal.output.Table;
import dev.simkit.experiments.internal.workload.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code simkit list}. */
@Command(name = "list", description = "List the scenarios and kernels, or one scenario's settings.")
final class ListCommand implements Runnable {
  @Mixin private Console console = new Console();

  @Parameters(
      paramLabel = "SCENARIO",
      arity = "0..1",
      description = "A scenario whose settings to show, with their defaults.")
  private @Nullable String scenario;

  @Mixin private ClasspathOption classpath = new ClasspathOption();

  @Override
  public void run() {
    classpath.install();
    if (scenario != null) {
      describe(Scenarios.find(scenario));
      return;
    }
    print(
        "Scenario", "", Scenarios.builtIn().stream().map(s -> List.of(s.name(), s.description())));
    console.out().println();
    print(
        "Kernel",
        "",
        Kernel.all().stream().map(k -> List.of(k.name(), k.title() + ": " + k.description())));
  }

  private void describe(Scenario found) {
    console.print(List.of(found.name() + ": " + found.description(), ""));
    Settings settings = Settings.of(Map.of());
    try {
      found.build(settings);
    } catch (InputException needsMore) {
      console.warn(String.valueOf(needsMore.getMessage()));
    }
    print(
        "Setting",
        "Default",
        settings.used().entrySet().stream()
            .map(
                used -> List.of(used.getKey(), used.getValue().isEmpty() ? "-" : used.getValue())));
  }

  private void print(String first, String second, Stream<List<String>> rows) {
    console.print(new Table(List.of(first, second), 2, rows.toList()).lines());
  }
}
