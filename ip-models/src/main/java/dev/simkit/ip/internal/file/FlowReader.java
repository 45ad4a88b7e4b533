package dev.simkit.ip.internal.file;

import dev.simkit.api.Time;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.StartTime;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.tcp.TcpEndpoint;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import dev.simkit.networks.internal.file.ItemFields;
import dev.simkit.networks.internal.file.LayeredDefaults;
import dev.simkit.networks.internal.file.ScenarioFile;
import dev.simkit.networks.internal.file.TcpConfigReader;
import dev.simkit.networks.internal.file.TraceLoader;
import dev.simkit.networks.internal.file.TrafficReader;
import java.util.List;

/** Reads the keys of each flow, and checks that the network can carry it. */
final class FlowReader {
  static final List<String> TRAFFIC_TYPES =
      List.of("udp", "tcp", TraceLoader.VIDEO, TraceLoader.PACKETS);

  private static final int UDP_HEADER_BYTES = 28;
  private static final int MAX_PACKET_BYTES = 65_535;
  private static final long MAX_TRANSFER_BYTES = 1_000_000_000_000_000L;

  private final NetworkMedium medium;
  private final TraceLoader traces;

  /** For each node, the number of its connected component. */
  private final int[] componentOf;

  private final int[] flowEndsAt;

  private FlowReader(NetworkMedium medium, List<List<Integer>> components, TraceLoader traces) {
    this.medium = medium;
    this.traces = traces;
    componentOf = new int[medium.topology().nodeCount()];
    flowEndsAt = new int[componentOf.length];
    for (int component = 0; component < components.size(); component++) {
      for (int node : components.get(component)) {
        componentOf[node] = component;
      }
    }
  }

  /** Returns a file's flows, with every group expanded. */
  static List<Flow> read(
      ScenarioFile file, LayeredDefaults defaults, NetworkMedium medium, Settings settings) {
    Topology topology = medium.topology();
    ShortestPaths paths = new ShortestPaths(topology);
    List<List<Integer>> components = paths.components();
    if (components.size() == topology.nodeCount()) {
      throw file.error("no node can reach another; " + medium.howToConnect());
    }
    FlowReader reader = new FlowReader(medium, components, file.traceLoader(settings));
    List<Flow> flows =
        new TrafficReader<>(
                defaults, paths, (fields, key) -> fields.get(key, topology::node), reader::flow)
            .read(file);
    if (flows.isEmpty()) {
      throw file.error("the scenario has no 'traffic'");
    }
    return flows;
  }

  private Flow flow(TrafficReader.Entry entry) {
    checkEnds(entry);
    ItemFields fields = entry.fields();
    StartTime start = new StartTime(fields.duration("start", 0), fields.duration("stagger", 0));
    return switch (entry.type()) {
      case "udp" -> udp(entry, start);
      case "tcp" -> tcp(entry, start);
      default -> replay(entry, start);
    };
  }

  private void checkEnds(TrafficReader.Entry entry) {
    ItemFields fields = entry.fields();
    Topology topology = medium.topology();
    String from = topology.name(entry.from());
    if (entry.from() == entry.to()) {
      throw fields.error("'from' and 'to' are both '" + from + "'");
    }
    if (componentOf[entry.from()] != componentOf[entry.to()]) {
      throw fields.error(
          "'%s' cannot be reached from '%s'; %s"
              .formatted(topology.name(entry.to()), from, medium.howToConnect()));
    }
    for (int node : List.of(entry.from(), entry.to())) {
      if (++flowEndsAt[node] > Flow.MAX_AT_NODE) {
        throw fields.error(
            "at most %s flows can start or end at '%s'"
                .formatted(Flow.MAX_AT_NODE, topology.name(node)));
      }
    }
  }

  private static Flow udp(TrafficReader.Entry entry, StartTime start) {
    ItemFields fields = entry.fields();
    int bytes = (int) fields.bytes("packet", UDP_HEADER_BYTES, MAX_PACKET_BYTES);
    // Rounded up, so that a flow at the rate of its link builds no queue.
    long interval =
        (long) Math.ceil((double) Time.seconds(Byte.SIZE) * bytes / fields.rate("rate"));
    return new Flow.Udp(
        entry.name(), entry.from(), entry.to(), start, bytes, interval, stop(fields, start));
  }

  private static Flow tcp(TrafficReader.Entry entry, StartTime start) {
    ItemFields fields = entry.fields();
    TcpConfig config = TcpConfigReader.read(fields, TcpConfig.MAX_SEGMENT_BYTES);
    long bytes =
        fields.isOtherThan("unlimited", "bytes")
            ? fields.bytes("bytes", 1, MAX_TRANSFER_BYTES)
            : TcpEndpoint.GREEDY;
    return new Flow.Tcp(entry.name(), entry.from(), entry.to(), start, config, bytes);
  }

  /** A picture is payload, whereas a recorded packet has its headers already. */
  private Flow replay(TrafficReader.Entry entry, StartTime start) {
    ItemFields fields = entry.fields();
    boolean video = entry.type().equals(TraceLoader.VIDEO);
    return new Flow.Replay(
        entry.name(),
        entry.from(),
        entry.to(),
        start,
        traces.load(entry.type(), fields),
        video
            ? (int) fields.bytes("packet", UDP_HEADER_BYTES + 1, MAX_PACKET_BYTES)
            : MAX_PACKET_BYTES,
        video ? UDP_HEADER_BYTES : 0,
        fields.flag("repeat"),
        stop(fields, start));
  }

  private static long stop(ItemFields fields, StartTime start) {
    long stop = fields.isOtherThan("never", "stop") ? fields.duration("stop", 0) : Flow.NEVER;
    if (stop <= start.earliestTicks()) {
      throw fields.error("'stop' must be later than 'start'");
    }
    return stop;
  }
}
