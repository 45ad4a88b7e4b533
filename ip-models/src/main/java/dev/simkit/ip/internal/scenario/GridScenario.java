package dev.simkit.ip.internal.scenario;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Quantity;
import dev.simkit.api.Report;
import dev.simkit.api.Time;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.WiredNetwork;
import dev.simkit.ip.internal.packet.WirelessNetwork;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.tcp.TcpEndpoint;
import dev.simkit.ip.tcp.TcpHeader;
import dev.simkit.ip.topology.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A square grid with a flow along each row, as in Wang et al. (2012), with the defaults of their
 * Table 1. The wireless spacing and range are Ho's (2009).
 */
record GridScenario(Medium medium, Transport transport) implements PacketScenario {
  enum Medium {
    WIRED,
    WIRELESS
  }

  enum Transport {
    UDP,
    TCP
  }

  private static final int MAX_SIZE = 100;
  private static final double SPACING_METRES = 250;

  @Override
  public String name() {
    return (medium == Medium.WIRED ? "grid-" : "grid-wireless-")
        + (transport == Transport.UDP ? "udp" : "tcp");
  }

  @Override
  public String description() {
    return (medium == Medium.WIRED ? "10 x 10 routers" : "10 x 10 802.11 stations")
        + (transport == Transport.UDP ? ", constant-rate UDP" : ", greedy TCP")
        + " along each row";
  }

  @Override
  public Model build(Settings settings) {
    int size = size(settings);
    double bandwidth = IpSettings.bandwidth(settings, "10Mbps");
    // Light takes 834 ns from one station to the next.
    long delay = IpSettings.delay(settings, medium == Medium.WIRED ? "10ms" : "834ns");
    List<Flow> flows = flows(settings, size);
    int queue = IpSettings.queue(settings);
    int work = IpSettings.work(settings);
    Model model =
        medium == Medium.WIRED
            ? WiredNetwork.model(wiredGrid(size, bandwidth, delay), flows, link -> queue, work)
            : wirelessGrid(size, bandwidth, delay, range(settings)).model(flows, queue, work);
    return model.until(Time.seconds(180));
  }

  @Override
  public Function<Report, NetworkView> viewer(Settings settings) {
    int size = size(settings);
    Topology.Builder map = Topology.builder();
    for (int node = 0; node < size * size; node++) {
      map.addNode(nodeName(node / size, node % size));
    }
    Topology drawn = medium == Medium.WIRED ? wiredGrid(size, 1, 0) : map.build();
    return report -> PacketView.of(drawn, report).inColumns(size);
  }

  private static int size(Settings settings) {
    return settings.integer("size", 10, 2, MAX_SIZE);
  }

  private List<Flow> flows(Settings settings, int size) {
    int bytes = IpSettings.packetBytes(settings, transport == Transport.TCP);
    long interval = IpSettings.interval(settings, "0.5ms");
    TcpConfig tcp =
        transport == Transport.TCP ? IpSettings.window(settings, bytes - TcpHeader.BYTES) : null;
    List<Flow> flows = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      int left = row * size;
      int right = left + size - 1;
      flows.add(
          tcp == null
              ? new Flow.Udp("row" + row, left, right, 0, bytes, interval)
              : new Flow.Tcp("row" + row, left, right, row * interval, tcp, TcpEndpoint.GREEDY));
    }
    return flows;
  }

  private static Topology wiredGrid(int size, double bandwidth, long delay) {
    Topology.Builder grid = Topology.builder();
    for (int node = 0; node < size * size; node++) {
      grid.addNode(nodeName(node / size, node % size));
      if (node % size > 0) {
        grid.addLink(node - 1, node, bandwidth, delay);
      }
      if (node >= size) {
        grid.addLink(node - size, node, bandwidth, delay);
      }
    }
    return grid.build();
  }

  private static double range(Settings settings) {
    double metres = settings.get("range", "250m", Quantity.DISTANCE::parse).doubleValue();
    if (metres < SPACING_METRES) {
      throw new InputException("range: must be at least 250m, the distance between stations");
    }
    return metres;
  }

  private static WirelessNetwork wirelessGrid(
      int size, double bandwidth, long delay, double range) {
    List<WirelessNetwork.Position> positions = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        positions.add(
            new WirelessNetwork.Position(
                nodeName(row, column), column * SPACING_METRES, row * SPACING_METRES));
      }
    }
    return new WirelessNetwork(
        positions, new WirelessNetwork.Channel(bandwidth, range, (double) delay / SPACING_METRES));
  }

  private static String nodeName(int row, int column) {
    return "r" + row + "c" + column;
  }
}
