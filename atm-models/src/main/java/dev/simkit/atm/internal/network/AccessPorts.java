package dev.simkit.atm.internal.network;

import dev.simkit.api.InputException;
import dev.simkit.atm.internal.network.AtmNetwork.Connection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Attaches each host to its switch: by a port of its own, or by the shared one that it names. */
final class AccessPorts {
  private final Map<Place, SharedPort> shared = new HashMap<>();

  private record Place(String switchName, String portName) {}

  private static final class SharedPort {
    final SwitchPort port;
    final String firstConnection;
    double sentBitsPerSecond;

    SharedPort(SwitchPort port, String firstConnection) {
      this.port = port;
      this.firstConnection = firstConnection;
    }
  }

  AttachedHost attachSource(Connection connection, SwitchBuilder at) {
    AttachedHost host = attach(connection, "/source", connection.traffic().forwardRate(), at);
    host.port.receives = true;
    host.port.transmits |= connection.usesReversePath();
    return host;
  }

  AttachedHost attachSink(Connection connection, SwitchBuilder at) {
    AttachedHost host = attach(connection, "/sink", connection.traffic().reverseRate(), at);
    host.port.receives |= connection.usesReversePath();
    host.port.transmits = true;
    return host;
  }

  private AttachedHost attach(
      Connection connection, String suffix, double sentBitsPerSecond, SwitchBuilder at) {
    String name = connection.name() + suffix;
    String portName = connection.accessPort();
    return new AttachedHost(
        name,
        portName == null
            ? addPort(connection, name, at)
            : share(connection, portName, sentBitsPerSecond, at));
  }

  private SwitchPort share(
      Connection connection, String portName, double sentBitsPerSecond, SwitchBuilder at) {
    SharedPort joined =
        shared.computeIfAbsent(
            new Place(at.name(), portName),
            unused ->
                new SharedPort(addPort(connection, portName + "/shared", at), connection.name()));
    joined.port.isShared = true;
    if (!joined.port.link.equals(connection.access())) {
      throw new InputException(
          "%s: it shares access port '%s' at '%s' with '%s', whose access link has another rate or delay"
              .formatted(connection.origin(), portName, at.name(), joined.firstConnection));
    }
    // Hosts drop nothing, so the cells that wait for an overloaded link would fill the heap.
    joined.sentBitsPerSecond += sentBitsPerSecond;
    if (joined.sentBitsPerSecond > connection.access().bitsPerSecond()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: with it, the hosts on access port '%s' at '%s' need %.4g Mbps, but 'access-rate' is %.4g Mbps",
              connection.origin(),
              portName,
              at.name(),
              joined.sentBitsPerSecond / 1e6,
              connection.access().bitsPerSecond() / 1e6));
    }
    return joined.port;
  }

  /** Adds a port that has no LP until a host needs one. */
  private static SwitchPort addPort(Connection connection, String name, SwitchBuilder at) {
    SwitchPort port = at.addPort(name, connection.access());
    port.receives = false;
    port.transmits = false;
    return port;
  }
}
