package dev.simkit.atm;

import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.atm.internal.file.AtmFileScenario;
import dev.simkit.atm.internal.file.BuiltInFiles;
import dev.simkit.networks.internal.file.ScenarioText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Offers the Wnet and NTN benchmarks and {@code atm-net}, and reads users' scenario files. */
public final class AtmScenarios implements ScenarioProvider {
  /** Makes the provider. */
  public AtmScenarios() {}

  @Override
  public List<Scenario> builtIn() {
    return BuiltInFiles.SCENARIOS.stream().<Scenario>map(AtmFileScenario::builtIn).toList();
  }

  /**
   * Reads a file whose name ends in {@code .yaml} or {@code .yml}, unless it is an IP network's.
   */
  @Override
  public Optional<Scenario> read(Path file) {
    return ScenarioText.read(file, ScenarioText.ATM)
        .map(source -> AtmFileScenario.parse(source.name(), source.text()));
  }
}
