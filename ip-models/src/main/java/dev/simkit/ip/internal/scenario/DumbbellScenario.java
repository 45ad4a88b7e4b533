package dev.simkit.ip.internal.scenario;

import dev.simkit.api.Model;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.internal.packet.StartTime;
import dev.simkit.ip.internal.packet.WiredNetwork;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.tcp.TcpEndpoint;
import dev.simkit.ip.topology.Topology;
import java.util.ArrayList;
import java.util.List;

/** Greedy TCP flows over one bottleneck. Each sender is 1 ms further from it than the last. */
record DumbbellScenario(String name, String description) implements PacketScenario {
  private static final int SEGMENT_BYTES = 1_000;
  private static final double ACCESS_BITS_PER_SECOND = 100e6;
  private static final int ACCESS_QUEUE_PACKETS = 1_000;

  @Override
  public Model build(Settings settings) {
    Topology.Builder map = Topology.builder();
    int left = map.addNode("left");
    int right = map.addNode("right");
    double bandwidth = IpSettings.bandwidth(settings, "10Mbps");
    int bottleneck = map.addLink(left, right, bandwidth, IpSettings.delay(settings, "20ms"));
    int queue = IpSettings.queue(settings);
    TcpConfig tcp = IpSettings.window(settings, SEGMENT_BYTES);
    int count = settings.integer("flows", 1, 1, 1_000);
    StartTime start = new StartTime(0, IpSettings.stagger(settings));
    List<Flow> flows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int sender = map.addNode("sender" + i);
      int receiver = map.addNode("receiver" + i);
      map.addLink(sender, left, ACCESS_BITS_PER_SECOND, Time.millis(1 + i));
      map.addLink(right, receiver, ACCESS_BITS_PER_SECOND, Time.millis(1));
      flows.add(new Flow.Tcp("flow" + i, sender, receiver, start, tcp, TcpEndpoint.GREEDY));
    }
    return WiredNetwork.model(
            map.build(),
            flows,
            link -> link == bottleneck ? queue : ACCESS_QUEUE_PACKETS,
            HopWork.NONE)
        .until(Time.seconds(100));
  }
}
