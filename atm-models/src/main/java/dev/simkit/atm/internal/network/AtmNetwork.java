package dev.simkit.atm.internal.network;

import dev.simkit.api.InputException;
import dev.simkit.api.Model;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.atm.internal.switching.BufferPolicy;
import dev.simkit.atm.internal.switching.TrafficContract;
import dev.simkit.atm.internal.traffic.CallSchedule;
import dev.simkit.atm.internal.traffic.TrafficModel;
import dev.simkit.ip.topology.ShortestPaths;
import dev.simkit.ip.topology.Topology;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A whole network with its traffic. Links and connections name switches by their list index. */
public record AtmNetwork(List<Switch> switches, List<Trunk> trunks, List<Connection> connections) {
  /** The most LPs that a network may have. */
  public static final int MAX_LPS = 1_000_000;

  /** The four designs of switch. */
  public enum Fabric {
    OUTPUT_BUFFERED,
    SHARED_MEMORY,
    CROSSBAR,
    MULTISTAGE
  }

  /**
   * A switch, which has as many ports as there are links and access links at it.
   *
   * @param latencyTicks the time that an input port takes
   * @param fabricCells the capacity of the shared memory, or of each queue inside another fabric
   * @param speedUp the fabric's rate, as a multiple of the fastest port's
   * @param signallingTicks the time of each of the control processor's steps
   * @param reservableShare the fraction of a link's rate that calls may reserve
   */
  public record Switch(
      String name,
      Fabric fabric,
      long latencyTicks,
      BufferPolicy policy,
      int fabricCells,
      double speedUp,
      long signallingTicks,
      double reservableShare) {
    /** Returns a switch that differs only in name. */
    public Switch named(String other) {
      return new Switch(
          other,
          fabric,
          latencyTicks,
          policy,
          fabricCells,
          speedUp,
          signallingTicks,
          reservableShare);
    }
  }

  /** A two-way link between switches. */
  public record Trunk(int a, int b, AtmLink link) {}

  /**
   * A source and a sink, each on an access link to its switch.
   *
   * @param origin where it was defined, to begin error messages with
   * @param accessPort the name of the port that each host shares at its switch, or null for its own
   */
  public record Connection(
      String name,
      String origin,
      int from,
      int to,
      AtmLink access,
      @Nullable String accessPort,
      CallSchedule schedule,
      TrafficContract contract,
      TrafficModel traffic) {
    public Connection {
      double rate = Math.max(traffic.forwardRate(), traffic.reverseRate());
      if (rate > access.bitsPerSecond()) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "its cells need %.4g Mbps, but 'access-rate' is %.4g Mbps",
                rate / 1e6,
                access.bitsPerSecond() / 1e6));
      }
    }

    boolean isSignalled() {
      return schedule.setup() == CallSchedule.Setup.SIGNALLED;
    }

    /** Returns whether any cells, of data or of signalling, go from the sink to the source. */
    boolean usesReversePath() {
      return isSignalled() || traffic.isTwoWay();
    }
  }

  /** Returns the routes of least delay over some links, which keep their numbers. */
  public static ShortestPaths routes(List<Switch> switches, List<Trunk> trunks) {
    Topology.Builder map = Topology.builder();
    switches.forEach(each -> map.addNode(each.name()));
    for (Trunk trunk : trunks) {
      AtmLink link = trunk.link();
      map.addLink(trunk.a(), trunk.b(), link.bitsPerSecond(), link.propagationTicks());
    }
    return new ShortestPaths(map.build());
  }

  /**
   * Returns the model, which has no end time yet.
   *
   * @throws InputException for a sink that cannot be reached, hosts that cannot share a port, or a
   *     network that is too large
   */
  public Model toModel() {
    return new AtmModelBuilder(new RoutedNetwork(this)).model;
  }
}
