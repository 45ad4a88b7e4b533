package dev.simkit.ip.internal.scenario;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Quantity;
import dev.simkit.api.Report;
import dev.simkit.api.Time;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.internal.packet.StartTime;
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
 * A square grid with a flow along each row, as in Wang et al. (2012), or along each column too, as
 * in Ho (2009). TCP and the wireless grids, with their spacing and range, are Ho's alone.
 */
record GridScenario(String name, Medium medium, Transport transport, GridDefaults defaults)
    implements PacketScenario {
  enum Medium {
    WIRED,
    WIRELESS
  }

  enum Transport {
    UDP,
    TCP
  }

  /** A row or a column, with the nodes at its ends. */
  private record Line(String name, int first, int last) {}

  private static final int MAX_SIZE = 100;
  private static final double SPACING_METRES = 250;

  @Override
  public String description() {
    String nodes = medium == Medium.WIRED ? "routers" : "802.11 stations";
    String traffic = transport == Transport.UDP ? "constant-rate UDP" : "greedy TCP";
    String load = defaults.work().isNone() ? "" : ", with heavy events: give an --end";
    return "%s x %s %s, %s along each row%s"
        .formatted(defaults.size(), defaults.size(), nodes, traffic, load);
  }

  @Override
  public Model build(Settings settings) {
    int size = size(settings);
    double bandwidth = IpSettings.bandwidth(settings, "10Mbps");
    // Light takes 834 ns from one station to the next.
    long delay = IpSettings.delay(settings, medium == Medium.WIRED ? "10ms" : "834ns");
    List<Flow> flows = flows(settings, size);
    int queue = IpSettings.queue(settings);
    HopWork work = IpSettings.work(settings, defaults.work());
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

  private int size(Settings settings) {
    return settings.integer("size", defaults.size(), 2, MAX_SIZE);
  }

  private List<Flow> flows(Settings settings, int size) {
    int bytes =
        IpSettings.packetBytes(settings, defaults.packetBytes(), transport == Transport.TCP);
    long interval = IpSettings.interval(settings, defaults.interval());
    TcpConfig tcp =
        transport == Transport.TCP ? IpSettings.window(settings, bytes - TcpHeader.BYTES) : null;
    long stagger = IpSettings.stagger(settings);
    List<Flow> flows = new ArrayList<>();
    for (Line line : lines(size, settings.flag("column-flows", false))) {
      StartTime start = new StartTime(tcp == null ? 0 : flows.size() * interval, stagger);
      flows.add(
          tcp == null
              ? new Flow.Udp(line.name(), line.first(), line.last(), start, bytes, interval)
              : new Flow.Tcp(
                  line.name(), line.first(), line.last(), start, tcp, TcpEndpoint.GREEDY));
    }
    return flows;
  }

  /** Returns the rows, from left to right, and then any columns, from top to bottom. */
  private static List<Line> lines(int size, boolean withColumns) {
    List<Line> lines = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      lines.add(new Line("row" + row, row * size, row * size + size - 1));
    }
    if (withColumns) {
      for (int column = 0; column < size; column++) {
        lines.add(new Line("column" + column, column, (size - 1) * size + column));
      }
    }
    return lines;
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
