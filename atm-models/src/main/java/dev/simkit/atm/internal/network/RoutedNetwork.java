package dev.simkit.atm.internal.network;

import dev.simkit.api.InputException;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.ip.topology.Route;
import dev.simkit.ip.topology.ShortestPaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Gives each switch its ports, and each connection its route of least delay through them. */
final class RoutedNetwork {
  /** The most switch hops of all routes together. Each may need a label in each direction. */
  private static final int MAX_SWITCH_HOPS = 2_000_000;

  private record Hosts(AttachedHost source, AttachedHost sink) {}

  final AtmNetwork network;
  final List<SwitchBuilder> builders;

  /** For each trunk, the port at its one end and then the port at its other. */
  final List<SwitchPort> trunkEnds = new ArrayList<>();

  /** For each connection, its forward direction. */
  final List<VirtualCircuit> circuits = new ArrayList<>();

  /** How many labels the circuits need. */
  int labels;

  private final AccessPorts accessPorts = new AccessPorts();

  RoutedNetwork(AtmNetwork network) {
    this.network = network;
    builders = network.switches().stream().map(SwitchBuilder::new).toList();
    for (AtmNetwork.Trunk trunk : network.trunks()) {
      AtmLink link = trunk.link();
      trunkEnds.add(builders.get(trunk.a()).addPort(builders.get(trunk.b()).name(), link));
      trunkEnds.add(builders.get(trunk.b()).addPort(builders.get(trunk.a()).name(), link));
    }
    ShortestPaths paths = AtmNetwork.routes(network.switches(), network.trunks());
    List<Hosts> hosts = network.connections().stream().map(each -> attach(each, paths)).toList();
    if (2 * hosts.size() + builders.stream().mapToInt(SwitchBuilder::lpCount).sum()
        > AtmNetwork.MAX_LPS) {
      throw new InputException("the network needs more than " + AtmNetwork.MAX_LPS + " LPs");
    }
    checkFewestHops(paths);
    List<Route> routes = routes(paths);
    for (int i = 0; i < hosts.size(); i++) {
      AtmNetwork.Connection connection = network.connections().get(i);
      VirtualCircuit circuit = circuit(connection, routes.get(i), hosts.get(i));
      circuits.add(circuit);
      labels += (connection.traffic().isTwoWay() ? 2 : 1) * (circuit.switches() + 1);
    }
  }

  private Hosts attach(AtmNetwork.Connection connection, ShortestPaths paths) {
    SwitchBuilder from = builders.get(connection.from());
    SwitchBuilder to = builders.get(connection.to());
    if (!paths.connects(connection.from(), connection.to())) {
      throw new InputException(
          "%s: its sink at '%s' cannot be reached from '%s'; add a link between their parts"
              .formatted(connection.origin(), to.name(), from.name()));
    }
    return new Hosts(
        accessPorts.attachSource(connection, from), accessPorts.attachSink(connection, to));
  }

  /** Refuses, without routing, connections whose ends alone show that the routes are too long. */
  private void checkFewestHops(ShortestPaths paths) {
    if ((long) builders.size() * network.connections().size() > MAX_SWITCH_HOPS) {
      HopBound bound = new HopBound(network, paths.components());
      long switchHops = 0;
      for (AtmNetwork.Connection connection : network.connections()) {
        switchHops += 1 + bound.fewestLinks(connection.from(), connection.to());
        checkHops(switchHops, connection);
      }
    }
  }

  /** Goes in order of destination, so that each is searched from once. */
  private List<Route> routes(ShortestPaths paths) {
    List<AtmNetwork.Connection> connections = network.connections();
    List<Integer> order =
        IntStream.range(0, connections.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> connections.get(i).to()))
            .toList();
    Route[] routes = new Route[connections.size()];
    long switchHops = 0;
    for (int i : order) {
      AtmNetwork.Connection connection = connections.get(i);
      routes[i] = paths.route(connection.from(), connection.to());
      switchHops += routes[i].nodes().size();
      checkHops(switchHops, connection);
    }
    return List.of(routes);
  }

  private static void checkHops(long switchHops, AtmNetwork.Connection last) {
    if (switchHops > MAX_SWITCH_HOPS) {
      throw new InputException(
          last.origin() + ": the routes cross more than " + MAX_SWITCH_HOPS + " switches");
    }
  }

  private VirtualCircuit circuit(AtmNetwork.Connection connection, Route route, Hosts hosts) {
    List<SwitchPort> ports = new ArrayList<>(List.of(hosts.source.port));
    for (int i = 0; i < route.hops(); i++) {
      int trunk = route.links().get(i);
      int near = network.trunks().get(trunk).a() == route.nodes().get(i) ? 0 : 1;
      ports.add(trunkEnds.get(2 * trunk + near));
      ports.add(trunkEnds.get(2 * trunk + 1 - near));
    }
    ports.add(hosts.sink.port);
    return new VirtualCircuit(connection.name(), hosts.source, hosts.sink, ports);
  }
}
