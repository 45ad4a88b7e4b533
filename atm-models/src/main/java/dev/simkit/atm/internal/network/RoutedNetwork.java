package dev.simkit.atm.internal.network;

import dev.simkit.api.InputException;
import dev.simkit.atm.internal.cell.AtmLink;
import dev.simkit.ip.topology.Route;
import dev.simkit.ip.topology.ShortestPaths;
import java.util.ArrayList;
import java.util.List;

/** Gives each switch its ports, and each connection its route of least delay through them. */
final class RoutedNetwork {
  /** The most switch hops of all routes together. Each may need a label in each direction. */
  private static final int MAX_SWITCH_HOPS = 2_000_000;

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
    long switchHops = 0;
    for (AtmNetwork.Connection connection : network.connections()) {
      VirtualCircuit circuit = route(connection, paths);
      circuits.add(circuit);
      labels += (connection.traffic().isTwoWay() ? 2 : 1) * (circuit.switches() + 1);
      switchHops += circuit.switches();
      if (switchHops > MAX_SWITCH_HOPS) {
        throw new InputException(
            connection.origin() + ": the routes cross more than " + MAX_SWITCH_HOPS + " switches");
      }
    }
  }

  private VirtualCircuit route(AtmNetwork.Connection connection, ShortestPaths paths) {
    SwitchBuilder from = builders.get(connection.from());
    SwitchBuilder to = builders.get(connection.to());
    if (!paths.connects(connection.from(), connection.to())) {
      throw new InputException(
          "%s: its sink at '%s' cannot be reached from '%s'; add a link between their parts"
              .formatted(connection.origin(), to.name(), from.name()));
    }
    Route route = paths.route(connection.from(), connection.to());
    AttachedHost source = accessPorts.attachSource(connection, from);
    AttachedHost sink = accessPorts.attachSink(connection, to);

    List<SwitchPort> ports = new ArrayList<>(List.of(source.port));
    for (int i = 0; i < route.hops(); i++) {
      int trunk = route.links().get(i);
      int near = network.trunks().get(trunk).a() == route.nodes().get(i) ? 0 : 1;
      ports.add(trunkEnds.get(2 * trunk + near));
      ports.add(trunkEnds.get(2 * trunk + 1 - near));
    }
    ports.add(sink.port);
    return new VirtualCircuit(connection.name(), source, sink, ports);
  }
}
