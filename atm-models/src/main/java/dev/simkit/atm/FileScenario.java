package dev.simkit.atm;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.internal.view.NetworkScenario;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import dev.simkit.atm.internal.file.BuiltInFiles;
import dev.simkit.atm.internal.file.ScenarioFile;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A scenario that a file describes. A built-in file is not parsed until it is needed. */
record FileScenario(String name, Supplier<ScenarioFile> file) implements NetworkScenario {
  static Scenario builtIn(String name) {
    return new FileScenario(name, () -> ScenarioFile.parse(BuiltInFiles.read(name)));
  }

  @Override
  public String description() {
    return file.get().description();
  }

  @Override
  public Model build(Settings settings) {
    return file.get().toModel(settings);
  }

  @Override
  public Function<Report, NetworkView> viewer(Settings settings) {
    return file.get().viewer(settings);
  }

  @Override
  public List<String> summary(Report report) {
    return new Summary(report).lines();
  }
}
