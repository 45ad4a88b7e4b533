package dev.simkit.ip.internal.scenario;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.scenario.Scenario;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.file.IpNetworkFile;
import dev.simkit.ip.topology.Topology;
import dev.simkit.networks.internal.file.ScenarioText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** An IP network that a user's file describes. */
record IpFileScenario(String name, IpNetworkFile file) implements PacketScenario {
  static Optional<Scenario> read(Path path) {
    return ScenarioText.read(path, ScenarioText.IP)
        .map(source -> new IpFileScenario(source.name(), new IpNetworkFile(source.text())));
  }

  @Override
  public String description() {
    return file.description();
  }

  @Override
  public Model build(Settings settings) {
    return file.model(settings);
  }

  @Override
  public Function<Report, NetworkView> viewer(Settings settings) {
    Topology wiring = file.wiring(settings);
    return report -> PacketView.of(wiring, report);
  }

  @Override
  public List<String> summary(Report report) {
    return Stream.of(new PacketSummary(report), new CompletionTimes(report))
        .flatMap(summary -> summary.lines().stream())
        .toList();
  }
}
