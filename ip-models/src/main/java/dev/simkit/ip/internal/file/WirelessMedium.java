package dev.simkit.ip.internal.file;

import dev.simkit.api.Model;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.internal.packet.WirelessNetwork;
import dev.simkit.ip.internal.packet.WirelessNetwork.Position;
import dev.simkit.ip.topology.Topology;
import dev.simkit.networks.internal.file.ItemFields;
import dev.simkit.networks.internal.file.ItemGroup;
import dev.simkit.networks.internal.file.LayeredDefaults;
import dev.simkit.networks.internal.file.TopologySections;
import dev.simkit.networks.internal.file.YamlValue;
import java.util.ArrayList;
import java.util.List;

/** Stations on a plane, and the radio channel that they share. */
final class WirelessMedium implements NetworkMedium {
  /** The distance of every pair is worked out. */
  private static final int MAX_STATIONS = 10_000;

  /** Light in air. */
  private static final double TICKS_PER_METRE = 3_336;

  private final Topology.Builder names = Topology.builder();
  private final WirelessNetwork network;
  private final int queuePackets;

  WirelessMedium(LayeredDefaults defaults, List<YamlValue> entries, ItemFields radio) {
    List<Position> positions = new ArrayList<>();
    for (YamlValue entry : entries) {
      List<YamlValue.Mapping> own = List.of(TopologySections.named(entry));
      for (ItemFields station : defaults.members("station", "station", own, "name")) {
        if (positions.size() == MAX_STATIONS) {
          throw station.error("a network can have at most " + MAX_STATIONS + " stations");
        }
        String name = station.get("name", ItemGroup::checkName);
        station.combine(() -> names.addNode(name));
        positions.add(
            new Position(
                name,
                station.get("x", WirelessMedium::coordinate),
                station.get("y", WirelessMedium::coordinate)));
      }
    }
    WirelessNetwork.Channel channel =
        new WirelessNetwork.Channel(
            radio.rate("rate"), radio.get("range", TopologySections::metres), TICKS_PER_METRE);
    queuePackets = (int) radio.count("queue", 1, MAX_QUEUE_PACKETS);
    network = radio.combine(() -> new WirelessNetwork(positions, channel));
  }

  @Override
  public Topology topology() {
    return network.topology();
  }

  @Override
  public Topology wiring() {
    return names.build();
  }

  @Override
  public String howToConnect() {
    return "move the stations closer, or raise the radio's 'range'";
  }

  @Override
  public Model model(List<Flow> flows, HopWork work) {
    return network.model(flows, queuePackets, work);
  }

  private static double coordinate(String text) {
    return text.matches("-[\\d.].*")
        ? -TopologySections.metres(text.substring(1))
        : TopologySections.metres(text);
  }
}
