package dev.simkit.ip.internal.packet;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.ip.internal.packet.Station.Neighbour;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import java.util.ArrayList;
import java.util.List;

/** Builds the model of fixed stations that share one radio channel. */
public final class WirelessNetwork {
  /** A station's name and coordinates on a plane. */
  public record Position(String name, double xMetres, double yMetres) {}

  /**
   * The channel that all stations use.
   *
   * @param bitsPerSecond the rate of data frames
   * @param rangeMetres how far a signal is received, sensed and able to interfere
   * @param ticksPerMetre its propagation delay
   */
  public record Channel(double bitsPerSecond, double rangeMetres, double ticksPerMetre) {}

  /** The most pairs of stations that may be in range of each other. */
  private static final int MAX_LINKS = 500_000;

  private final Channel channel;
  private final Topology topology;
  private final List<List<Neighbour>> neighbours = new ArrayList<>();

  /**
   * Finds which stations are in range of each other. They are numbered in the list's order.
   *
   * @throws InputException if too many are in range of each other
   */
  public WirelessNetwork(List<Position> positions, Channel channel) {
    this.channel = channel;
    Topology.Builder map = Topology.builder();
    for (Position position : positions) {
      int station = map.addNode(position.name());
      neighbours.add(new ArrayList<>());
      for (int other = 0; other < station; other++) {
        double dx = position.xMetres() - positions.get(other).xMetres();
        double dy = position.yMetres() - positions.get(other).yMetres();
        double metres = Math.sqrt(dx * dx + dy * dy);
        if (metres <= channel.rangeMetres()) {
          connect(map, other, station, Math.round(metres * channel.ticksPerMetre()));
        }
      }
    }
    topology = map.build();
  }

  /** Returns the stations, with a link of no delay between each two that hear each other. */
  public Topology topology() {
    return topology;
  }

  private void connect(Topology.Builder map, int a, int b, long delayTicks) {
    // The map has no delays, so that routes have the fewest hops.
    if (map.addLink(a, b, channel.bitsPerSecond(), 0) == MAX_LINKS) {
      throw new InputException(
          "more than " + MAX_LINKS + " pairs of stations hear each other: shorten the range");
    }
    neighbours.get(a).add(new Neighbour(b, delayTicks));
    neighbours.get(b).add(new Neighbour(a, delayTicks));
  }

  /**
   * Returns a model, without an end time, in which each flow takes a route of fewest hops.
   *
   * @param queuePackets what a station's queue holds, the packet being tried included
   * @throws InputException if a flow has no route
   */
  public Model model(List<Flow> flows, int queuePackets, HopWork work) {
    ForwardingTable table = new ForwardingTable(topology, new ShortestPaths(topology), flows);
    Model model =
        IpNode.model(
            topology,
            node ->
                new Station(
                    table,
                    node,
                    neighbours.get(node),
                    channel.bitsPerSecond(),
                    queuePackets,
                    work));
    for (int node = 0; node < topology.nodeCount(); node++) {
      boolean sendsData = !table.outLinks(node).isEmpty();
      if (sendsData || !table.ends(node).isEmpty()) {
        long leadTicks = sendsData ? Dcf.TURNAROUND : Dcf.SIFS;
        for (Neighbour to : neighbours.get(node)) {
          model.channel(node, to.station(), leadTicks + to.delayTicks());
        }
      }
    }
    return model;
  }
}
