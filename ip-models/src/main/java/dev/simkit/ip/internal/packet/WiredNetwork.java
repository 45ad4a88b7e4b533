package dev.simkit.ip.internal.packet;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Builds the model of a network of point-to-point links with drop-tail queues. */
public final class WiredNetwork {
  private WiredNetwork() {}

  /**
   * Returns a model, without an end time, in which each flow takes the route of least delay.
   *
   * @param queuePacketsOfLink for a link's number, the packets that each of its two queues holds,
   *     the one being transmitted included
   * @throws InputException if a flow has no route
   */
  public static Model model(
      Topology topology, List<Flow> flows, IntUnaryOperator queuePacketsOfLink, HopWork work) {
    ForwardingTable table = new ForwardingTable(topology, new ShortestPaths(topology), flows);
    Model model = IpNode.model(topology, node -> new Router(table, node, queuePacketsOfLink, work));
    for (int node = 0; node < topology.nodeCount(); node++) {
      for (ForwardingTable.OutLink outLink : table.outLinks(node)) {
        model.channel(node, outLink.peer(), table.minDelayTicks(outLink));
      }
    }
    return model.allowLaterEnd();
  }
}
