package dev.simkit.ip.internal.scenario;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Report;
import dev.simkit.api.Time;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.internal.packet.StartTime;
import dev.simkit.ip.internal.packet.WiredNetwork;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.tcp.TcpEndpoint;
import dev.simkit.ip.tcp.TcpHeader;
import dev.simkit.ip.topology.MapFile;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A default mix of traffic on the user's map: UDP and TCP flows in turn, spread over its nodes. */
record IpNetScenario(String name, String description) implements PacketScenario {
  /** Each flow's route is searched for, so this bounds the set-up on a very large map. */
  private static final int DEFAULT_MAX_FLOWS = 200;

  private record Pair(int from, int to) {}

  @Override
  public Model build(Settings settings) {
    String file = settings.text("topology", "");
    double bandwidth = IpSettings.bandwidth(settings, "155Mbps");
    long delay = IpSettings.delay(settings, "1ms");
    int maxFlows = settings.integer("flows", DEFAULT_MAX_FLOWS, 1, 100_000);
    int bytes = IpSettings.packetBytes(settings, 1_400, true);
    long interval = IpSettings.interval(settings, "5ms");
    TcpConfig tcp = IpSettings.window(settings, bytes - TcpHeader.BYTES);
    long stagger = IpSettings.stagger(settings);
    int queue = IpSettings.queue(settings);
    HopWork work = IpSettings.work(settings, HopWork.NONE);
    Topology map =
        MapFile.read(settings.reading(path(file)), bandwidth, delay, settings, settings::warn);
    List<Pair> pairs = pairs(map);
    if (pairs.isEmpty()) {
      throw new InputException(file + ": no link joins two nodes, so the map can carry no traffic");
    }
    int count = Math.min(maxFlows, pairs.size());
    List<Flow> flows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Pair pair = pairs.get((int) ((long) i * pairs.size() / count));
      StartTime start = new StartTime(interval / count * i, stagger);
      flows.add(
          i % 2 == 0
              ? new Flow.Udp("flow" + i, pair.from(), pair.to(), start, bytes, interval)
              : new Flow.Tcp("flow" + i, pair.from(), pair.to(), start, tcp, TcpEndpoint.GREEDY));
    }
    return WiredNetwork.model(map, flows, link -> queue, work).until(Time.seconds(10));
  }

  @Override
  public Function<Report, NetworkView> viewer(Settings settings) {
    // Rates and delays play no part in the drawing.
    Topology map =
        MapFile.read(path(settings.text("topology", "")), 1e6, 0, settings, warning -> {});
    return report -> PacketView.of(map, report);
  }

  /** Pairs each node with the one half-way round the list of those that it can reach. */
  private static List<Pair> pairs(Topology map) {
    List<Pair> pairs = new ArrayList<>();
    for (List<Integer> part : new ShortestPaths(map).components()) {
      if (part.size() > 1) {
        for (int i = 0; i < part.size(); i++) {
          pairs.add(new Pair(part.get(i), part.get((i + part.size() / 2) % part.size())));
        }
      }
    }
    return pairs;
  }

  private static Path path(String file) {
    if (file.isEmpty()) {
      throw new InputException("ip-net needs a map: give one with --topology FILE");
    }
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new InputException("topology: " + e.getMessage(), e);
    }
  }
}
