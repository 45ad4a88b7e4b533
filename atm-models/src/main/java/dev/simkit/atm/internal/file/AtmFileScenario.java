package dev.simkit.atm.internal.file;

import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.internal.view.NetworkScenario;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.scenario.Settings;
import dev.simkit.atm.internal.network.AtmNetwork;
import dev.simkit.atm.internal.network.CellSummary;
import dev.simkit.atm.internal.network.CellView;
import dev.simkit.networks.internal.file.ScenarioFile;
import dev.simkit.networks.internal.file.TrafficReader;
import dev.simkit.networks.internal.file.YamlValue;
import dev.simkit.text.internal.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** An ATM scenario that a file describes. A built-in file is not parsed until it is needed. */
public record AtmFileScenario(String name, Supplier<ScenarioFile> file) implements NetworkScenario {
  private static final ScenarioFile.Format FORMAT =
      new ScenarioFile.Format(
          "simkit-atm",
          List.of("switches", "links", "traffic"),
          ConnectionReader.TRAFFIC_TYPES,
          BuiltInFiles::readExtended);

  public static AtmFileScenario builtIn(String name) {
    return new AtmFileScenario(name, () -> new ScenarioFile(BuiltInFiles.read(name), FORMAT));
  }

  /** Parses a file and checks its top-level keys. The rest is checked by {@link #build}. */
  public static AtmFileScenario parse(String name, TextFile text) {
    ScenarioFile parsed = new ScenarioFile(text, FORMAT);
    return new AtmFileScenario(name, () -> parsed);
  }

  @Override
  public String description() {
    return file.get().description().orElse("An ATM network");
  }

  @Override
  public Model build(Settings settings) {
    ScenarioFile parsed = file.get();
    warnOfOldRevision(parsed, settings);
    return parsed.withDuration(network(parsed, settings)::toModel);
  }

  @Override
  public Function<Report, NetworkView> viewer(Settings settings) {
    TopologyReader topology = topology(file.get(), settings);
    return report ->
        CellView.of(topology.switches, topology.trunks, topology.nodes.build(), report);
  }

  @Override
  public List<String> summary(Report report) {
    return new CellSummary(report).lines();
  }

  /** Returns the network, with every group expanded. */
  public static AtmNetwork network(ScenarioFile file, Settings settings) {
    TopologyReader topology = topology(file, settings);
    TrafficReader<AtmNetwork.Connection> traffic =
        new TrafficReader<>(
            topology.defaults,
            AtmNetwork.routes(topology.switches, topology.trunks),
            topology::switchAt,
            new ConnectionReader(file.traceLoader(settings), settings::warn)::read);
    return new AtmNetwork(topology.switches, topology.trunks, traffic.read(file));
  }

  private static void warnOfOldRevision(ScenarioFile file, Settings settings) {
    List<YamlValue.Mapping> documents = file.baseFirst();
    YamlValue.Mapping own = documents.get(documents.size() - 1);
    own.get("extends")
        .flatMap(
            base ->
                BuiltInFiles.revisionWarning(base.asText("extends"), ScenarioFile.version(own))
                    .map(warning -> base.position() + ": " + warning))
        .ifPresent(settings::warn);
  }

  private static TopologyReader topology(ScenarioFile file, Settings settings) {
    Optional<Path> map = file.map(settings);
    TopologyReader topology = new TopologyReader(file.defaults(settings));
    map.ifPresentOrElse(
        path -> topology.addMap(settings.reading(path), settings), file::checkNeedsNoMap);
    file.baseFirst().forEach(topology::addDocument);
    if (topology.switches.isEmpty()) {
      throw file.error("the scenario has no 'switches'");
    }
    return topology;
  }
}
