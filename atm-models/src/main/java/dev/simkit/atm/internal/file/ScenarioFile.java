package dev.simkit.atm.internal.file;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.internal.text.TextFile;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.scenario.Settings;
import dev.simkit.atm.internal.network.CellView;
import dev.simkit.atm.internal.network.Network;
import dev.simkit.networks.internal.file.Fields;
import dev.simkit.networks.internal.file.Value;
import dev.simkit.networks.internal.file.YamlTree;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A scenario file, together with the built-in files that it extends. */
public final class ScenarioFile {
  public static final int MAX_BYTES = 8 << 20;

  private static final String FORMAT = "simkit-atm";
  private static final String VERSION = "1";
  private static final String ITEM = "scenario";
  private static final List<String> KEYS =
      List.of(
          "format",
          "version",
          "description",
          "extends",
          "map",
          "duration",
          "warm-up",
          "defaults",
          "switches",
          "links",
          "traffic");

  /** This file, then what it extends, and last the defaults. */
  private final List<Value.Mapping> documents = new ArrayList<>();

  private final String path;
  private final List<String> warnings;

  private ScenarioFile(TextFile file) {
    path = file.name();
    warnings = file.warnings();
    Value.Mapping document = add(file);
    while (document.get("extends").isPresent()) {
      document = add(fields(List.of(document)).get("extends", BuiltInFiles::read));
    }
    add(BuiltInFiles.read(BuiltInFiles.DEFAULTS));
  }

  /** Parses a file and checks its outline. The rest is checked by {@link #toModel}. */
  public static ScenarioFile parse(TextFile file) {
    return new ScenarioFile(file);
  }

  public String description() {
    return documents
        .get(0)
        .get("description")
        .map(text -> text.asText("description"))
        .orElse("An ATM network");
  }

  /** Builds the model, with the settings in place of what the file says. */
  public Model toModel(Settings settings) {
    warnings.forEach(settings::warn);
    Network network = network(settings);
    Fields top = fields(documents);
    long duration = top.duration("duration", 1);
    long warmUp = top.duration("warm-up", 0);
    if (warmUp >= duration) {
      throw top.fault("'warm-up' must be shorter than 'duration'");
    }
    return network.toModel().until(duration).warmUp(warmUp);
  }

  /** Returns the network, with every group expanded. */
  public Network network(Settings settings) {
    Optional<Path> map = map(settings);
    Defaults defaults = new Defaults(documents, settings);
    TopologyReader topology = topology(map, defaults, settings);
    TrafficReader traffic =
        new TrafficReader(defaults, topology, new Replays(Path.of(path), settings));
    return new Network(topology.switches, topology.trunks, traffic.read(baseFirst()));
  }

  /** Returns what lays a run's figures over the network. */
  public Function<Report, NetworkView> viewer(Settings settings) {
    TopologyReader topology = topology(map(settings), new Defaults(documents, settings), settings);
    return report -> CellView.of(topology.switches, topology.trunks, topology.locations, report);
  }

  private List<Value.Mapping> baseFirst() {
    List<Value.Mapping> baseFirst = new ArrayList<>(documents);
    Collections.reverse(baseFirst);
    return baseFirst;
  }

  private TopologyReader topology(Optional<Path> map, Defaults defaults, Settings settings) {
    TopologyReader topology = new TopologyReader(defaults);
    if (map.isPresent()) {
      topology.addMap(settings.reading(map.get()), settings::warn);
    } else if (fields(documents).isOtherThan("none", "map")) {
      throw new InputException(
          "this scenario needs a map: give a GraphML or GML file with --topology FILE");
    }
    baseFirst().forEach(topology::addDocument);
    if (topology.switches.isEmpty()) {
      throw documents.get(0).fault("the scenario has no 'switches'");
    }
    return topology;
  }

  /** Returns the map on the command line or, failing that, the one beside this file. */
  private Optional<Path> map(Settings settings) {
    Fields top = fields(documents);
    if (!top.isOtherThan("none", "map")) {
      return Optional.empty();
    }
    String given = settings.text("topology", "");
    try {
      if (!given.isEmpty()) {
        return Optional.of(Path.of(given));
      }
      return top.isOtherThan("required", "map")
          ? Optional.of(Path.of(path).resolveSibling(top.text("map")))
          : Optional.empty();
    } catch (InvalidPathException e) {
      throw new InputException("the map's name is no path: " + e.getMessage(), e);
    }
  }

  private Value.Mapping add(TextFile file) {
    Value root = YamlTree.parse(file);
    if (!(root instanceof Value.Mapping document) || document.get("format").isEmpty()) {
      throw root.fault(
          "a scenario file needs the lines 'format: %s' and 'version: %s'"
              .formatted(FORMAT, VERSION));
    }
    Fields top = fields(List.of(document));
    top.choice("format", List.of(FORMAT));
    if (!top.text("version").equals(VERSION)) {
      throw top.fault(
          "the file has format version %s, but this SimKit reads version %s"
              .formatted(top.text("version"), VERSION));
    }
    document.allowOnly(ITEM, KEYS);
    for (String key : List.of("description", "extends", "map", "duration", "warm-up")) {
      document.get(key).ifPresent(value -> value.asText(key));
    }
    documents.add(document);
    return document;
  }

  private static Fields fields(List<Value.Mapping> layers) {
    return new Fields(ITEM, layers.get(0).place(), layers, 0);
  }
}
