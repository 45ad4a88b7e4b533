package dev.simkit.ip.internal.scenario;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.api.Time;
import dev.simkit.api.scenario.Settings;
import dev.simkit.ip.internal.packet.Flow;
import dev.simkit.ip.internal.packet.HopWork;
import dev.simkit.ip.internal.packet.StartTime;
import dev.simkit.ip.internal.packet.WiredNetwork;
import dev.simkit.ip.tcp.TcpConfig;
import dev.simkit.ip.topology.Topology;
import java.util.ArrayList;
import java.util.List;

/**
 * The network of Riley et al. (1999), section 6: hosts behind border routers, with a link and TCP
 * transfers from each subnet of the first half to each of the second. It runs until the transfers
 * are done. The paper gives no rates, queues or TCP parameters, so those are a reconstruction.
 */
record SubnetsScenario(String name, String description) implements PacketScenario {
  private static final double HOST_BITS_PER_SECOND = 10e6;
  private static final double BORDER_BITS_PER_SECOND = 45e6;
  private static final int SEGMENT_BYTES = 1_000;
  private static final int MAX_NODES = 5_000;

  @Override
  public Model build(Settings settings) {
    int subnets = settings.integer("subnets", 8, 2, 256);
    int hosts = settings.integer("hosts", 25, 1, MAX_NODES);
    long bytes = IpSettings.bytes(settings, 1_000_000, 1, 1_000_000_000_000L);
    long delay = IpSettings.delay(settings, "10ms");
    int queue = IpSettings.queue(settings);
    TcpConfig tcp = IpSettings.window(settings, SEGMENT_BYTES);
    StartTime start = new StartTime(0, IpSettings.stagger(settings));
    if (subnets % 2 != 0) {
      throw new InputException(
          "subnets: must be even, as half send and half receive, but got " + subnets);
    }
    if (subnets * (hosts + 1) > MAX_NODES) {
      throw new InputException(
          subnets + " subnets of " + hosts + " hosts exceed the limit of " + MAX_NODES + " nodes");
    }
    Topology topology = topology(subnets, hosts, delay);
    int half = subnets / 2;
    List<Flow> flows = new ArrayList<>();
    for (int source = 0; source < half; source++) {
      for (int host = 0; host < hosts; host++) {
        int from = topology.node(hostName(source, host));
        int to = topology.node(hostName(half + (source + host) % half, host));
        flows.add(new Flow.Tcp("flow" + flows.size(), from, to, start, tcp, bytes));
      }
    }
    return WiredNetwork.model(
        topology, flows, link -> queue, IpSettings.work(settings, HopWork.NONE));
  }

  private static Topology topology(int subnets, int hosts, long delay) {
    Topology.Builder map = Topology.builder();
    int[] routers = new int[subnets];
    for (int subnet = 0; subnet < subnets; subnet++) {
      routers[subnet] = map.addNode("net" + subnet + "-router");
      for (int host = 0; host < hosts; host++) {
        map.addLink(
            routers[subnet],
            map.addNode(hostName(subnet, host)),
            HOST_BITS_PER_SECOND,
            Time.millis(1));
      }
    }
    for (int source = 0; source < subnets / 2; source++) {
      for (int sink = subnets / 2; sink < subnets; sink++) {
        map.addLink(routers[source], routers[sink], BORDER_BITS_PER_SECOND, delay);
      }
    }
    return map.build();
  }

  private static String hostName(int subnet, int host) {
    return "net" + subnet + "-host" + host;
  }
}
