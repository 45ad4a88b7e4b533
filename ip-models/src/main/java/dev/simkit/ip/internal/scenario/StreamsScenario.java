package dev.simkit.ip.internal.scenario;

import dev.simkit.api.Model;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.internal.packet.StartTime;
import dev.simkit.ip.internal.packet.WiredNetwork;
import dev.simkit.ip.topology.Topology;
import java.util.List;

/**
 * The lookahead experiment of Chen (2005), section 4.1.2: two UDP streams of 10 Mb/s cross the
 * middle link of six nodes. The first three nodes are one side of it, and the last three the other.
 */
record StreamsScenario(String name, int packetBytes, String interval) implements PacketScenario {
  private static final double BITS_PER_SECOND = 1e9;
  private static final long ACCESS_DELAY_TICKS = Time.micros(10);
  private static final int QUEUE_PACKETS = 50;

  @Override
  public String description() {
    return "two UDP streams over one link, each of %s bytes every %s"
        .formatted(packetBytes, interval);
  }

  @Override
  public Model build(Settings settings) {
    long delay = IpSettings.delay(settings, "1ms");
    long intervalTicks = IpSettings.interval(settings, interval);
    StartTime start = new StartTime(0, IpSettings.stagger(settings));
    Topology.Builder map = Topology.builder();
    int[] senders = {map.addNode("sender0"), map.addNode("sender1")};
    int left = map.addNode("left");
    int right = map.addNode("right");
    map.addLink(left, right, BITS_PER_SECOND, delay);
    Flow[] flows = new Flow[senders.length];
    for (int i = 0; i < senders.length; i++) {
      int receiver = map.addNode("receiver" + i);
      map.addLink(senders[i], left, BITS_PER_SECOND, ACCESS_DELAY_TICKS);
      map.addLink(right, receiver, BITS_PER_SECOND, ACCESS_DELAY_TICKS);
      flows[i] = new Flow.Udp("flow" + i, senders[i], receiver, start, packetBytes, intervalTicks);
    }
    // Chen's engines know only the link's delay, and not that nothing comes back. Without the
    // second channel the sending side would never have to wait, whatever the lookahead.
    return WiredNetwork.model(map.build(), List.of(flows), link -> QUEUE_PACKETS, HopWork.NONE)
        .channel(left, right, delay)
        .channel(right, left, delay)
        .until(Time.seconds(30));
  }
}
