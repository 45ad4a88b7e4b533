package dev.simkit.ip.internal.file;

import static dev.simkit.networks.internal.file.TopologySections.listed;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.tcp.TcpEndpoint;
import dev.simkit.ip.topology.Topology;
import dev.simkit.networks.internal.file.ItemFields;
import dev.simkit.networks.internal.file.LayeredDefaults;
import dev.simkit.networks.internal.file.ScenarioFile;
import dev.simkit.networks.internal.file.ScenarioText;
import dev.simkit.networks.internal.file.YamlValue;
import dev.simkit.text.internal.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A parsed file of the format {@code simkit-ip}. It never changes, and can build many models. */
public final class IpNetworkFile {
  /** The model's fact that counts the TCP flows of a given size, if there are any. */
  public static final String TRANSFERS = "transfers";

  private static final ScenarioFile.Format FORMAT =
      new ScenarioFile.Format(
          ScenarioText.IP,
          List.of("nodes", "links", "stations", "traffic"),
          FlowReader.TRAFFIC_TYPES,
          (name, version) -> builtIn(name));

  private final ScenarioFile file;

  /** This file's own keys. It can extend nothing but the defaults. */
  private final YamlValue.Mapping document;

  /** Parses a file and checks its top-level keys. The rest is checked by {@link #model}. */
  public IpNetworkFile(TextFile text) {
    file = new ScenarioFile(text, FORMAT);
    List<YamlValue.Mapping> documents = file.baseFirst();
    document = documents.get(documents.size() - 1);
  }

  /** Returns the file that gives every key its default. */
  public static TextFile defaults() {
    return ScenarioText.builtIn(IpNetworkFile.class, "/dev/simkit/ip/", "defaults.yaml");
  }

  public String description() {
    return file.description().orElse("An IP network");
  }

  public Model model(Settings settings) {
    LayeredDefaults defaults = file.defaults(settings);
    NetworkMedium medium = medium(defaults, settings);
    List<Flow> flows = FlowReader.read(file, defaults, medium, settings);
    ItemFields hop = wholeNetwork(defaults, "hop");
    HopWork work =
        new HopWork(
            (int) hop.count("send-work", 0, HopWork.MAX_STEPS),
            (int) hop.count("work", 0, HopWork.MAX_STEPS));
    Model model = file.withDuration(() -> medium.model(flows, work)).fact("flows", flows.size());
    long transfers =
        flows.stream()
            .filter(flow -> flow instanceof Flow.Tcp tcp && tcp.bytes() != TcpEndpoint.GREEDY)
            .count();
    return transfers == 0 ? model : model.fact(TRANSFERS, transfers);
  }

  /** Returns the nodes and the wires between them, for drawing. */
  public Topology wiring(Settings settings) {
    return medium(file.defaults(settings), settings).wiring();
  }

  private NetworkMedium medium(LayeredDefaults defaults, Settings settings) {
    Optional<Path> map = file.map(settings);
    if (map.isEmpty()) {
      file.checkNeedsNoMap();
    }
    List<YamlValue> stations = listed(document, "stations");
    boolean wired =
        map.isPresent()
            || Stream.of("nodes", "links").anyMatch(key -> !listed(document, key).isEmpty());
    if (stations.isEmpty() && !wired) {
      throw file.error("the scenario has no 'nodes', 'map' or 'stations'");
    }
    if (stations.isEmpty()) {
      return new WiredMedium(defaults, map, document, settings);
    }
    if (wired) {
      throw stations
          .get(0)
          .error("stations: a wireless network cannot also have 'nodes', 'links' or a 'map'");
    }
    return new WirelessMedium(defaults, stations, wholeNetwork(defaults, "radio"));
  }

  /** Returns the keys of a section that has no entries, only defaults. */
  private ItemFields wholeNetwork(LayeredDefaults defaults, String section) {
    return defaults.fieldsOf(
        section, section, List.of(new YamlValue.Mapping(document.position(), Map.of())));
  }

  private static TextFile builtIn(String name) {
    if (!name.equals("defaults")) {
      throw new InputException("there is no built-in IP file to extend; copy a sample instead");
    }
    return defaults();
  }
}
