package dev.simkit.atm;

import dev.simkit.api.internal.text.TextFile;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.ScenarioProvider;
import dev.simkit.atm.internal.file.AtmFileScenario;
import dev.simkit.atm.internal.file.BuiltInFiles;
import dev.simkit.networks.internal.file.ScenarioFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Offers the Wnet and NTN benchmarks and {@code atm-net}, and reads users' scenario files. */
public final class AtmScenarios implements ScenarioProvider {
  private static final Pattern YAML_NAME = Pattern.compile("(?i)\\.ya?ml(\\.txt)?$");

  /** Makes the provider. */
  public AtmScenarios() {}

  @Override
  public List<Scenario> builtIn() {
    return BuiltInFiles.SCENARIOS.stream().<Scenario>map(AtmFileScenario::builtIn).toList();
  }

  /** Reads a file whose name ends in {@code .yaml} or {@code .yml}. */
  @Override
  public Optional<Scenario> read(Path file) {
    String fileName = String.valueOf(file.getFileName());
    Matcher extension = YAML_NAME.matcher(fileName);
    if (!extension.find()) {
      return Optional.empty();
    }
    TextFile text = TextFile.read(file, ScenarioFile.MAX_BYTES);
    return Optional.of(AtmFileScenario.parse(fileName.substring(0, extension.start()), text));
  }
}
