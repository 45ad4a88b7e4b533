package dev.simkit.atm.internal.network;

import dev.simkit.api.Lp;
import dev.simkit.api.Model;
import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.SwitchingTable;
import dev.simkit.atm.internal.network.AtmNetwork.Connection;
import dev.simkit.atm.internal.signalling.Call;
import dev.simkit.atm.internal.switching.TrafficContract;
import dev.simkit.atm.internal.traffic.HostConfig;
import dev.simkit.atm.internal.traffic.TrafficModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Builds the model. A switch's LPs and those of its hosts get neighbouring ids. */
final class AtmModelBuilder {
  final Model model = new Model().allowLaterEnd();
  private final SwitchingTable table;
  private final HostTable hosts;
  private final List<Call> calls = new ArrayList<>();
  private final List<Runnable> afterLpIds = new ArrayList<>();
  private int nextLabel;

  AtmModelBuilder(RoutedNetwork routed) {
    table = new SwitchingTable(routed.labels);
    List<Connection> connections = routed.network.connections();
    hosts = new HostTable(routed.labels, connections.size());
    for (int call = 0; call < connections.size(); call++) {
      plan(call, connections.get(call), routed.circuits.get(call));
    }
    for (SwitchBuilder builder : routed.builders) {
      builder.addLps(model, table, hosts, calls);
      builder.hostAdders.forEach(Runnable::run);
    }
    for (int end = 0; end < routed.trunkEnds.size(); end++) {
      routed.trunkEnds.get(end).peerLp = routed.trunkEnds.get(end ^ 1).inputLp;
    }
    afterLpIds.forEach(Runnable::run);
    afterLpIds.clear(); // The hosts' factories keep this builder for as long as the model lives.
    model.fact("nodes", routed.builders.size()).fact("links", routed.network.trunks().size());
  }

  /** Assigns a connection to its ports, and defers the steps that need the LPs' ids. */
  private void plan(int call, Connection connection, VirtualCircuit forward) {
    TrafficModel traffic = connection.traffic();
    VirtualCircuit reverse = forward.reversed();
    long forwardRate = connection.contract().reservedBitsPerSecond(traffic.forwardRate());
    long reverseRate =
        traffic.isTwoWay() ? connection.contract().reservedBitsPerSecond(traffic.reverseRate()) : 0;
    List<Call.SwitchHop> route =
        IntStream.range(0, forward.switches())
            .mapToObj(i -> new Call.SwitchHop(forward.input(i).number, forward.output(i).number))
            .toList();
    calls.add(new Call(route, forwardRate, reverseRate));

    int forwardLabel = planCells(connection, forward, forwardRate);
    int reverseLabel = traffic.isTwoWay() ? planCells(connection, reverse, reverseRate) : 0;
    planHost(call, connection, forward, forwardLabel, true);
    planHost(call, connection, reverse, reverseLabel, false);
    afterLpIds.add(() -> hosts.setCall(call, forward.sender().lp, forward.receiver().lp));
    afterLpIds.add(() -> connect(connection, forward));
    if (connection.usesReversePath()) {
      afterLpIds.add(() -> connect(connection, reverse));
    }
  }

  /** Gives a circuit its labels, and returns the first. */
  private int planCells(Connection connection, VirtualCircuit circuit, long reservedRate) {
    int first = nextLabel++;
    table.setSource(first, circuit.name());
    if (connection.contract().police() != TrafficContract.Action.OFF) {
      circuit.entry().policed.put(first, connection.contract());
    }
    for (int hop = 0; hop < circuit.switches(); hop++) {
      SwitchPort in = circuit.input(hop);
      SwitchPort out = circuit.output(hop);
      int label = nextLabel++;
      int slot = out.circuits++;
      out.permanentBitsPerSecond += connection.isSignalled() ? 0 : reservedRate;
      afterLpIds.add(
          () -> {
            int fabricLp = in.owner.connectCells(model, in, out);
            table.setSwitchHop(label, in.number, fabricLp, out.number, slot);
          });
    }
    afterLpIds.add(() -> hosts.setReceiver(first + circuit.switches(), circuit.receiver().lp));
    return first;
  }

  private void planHost(
      int call, Connection connection, VirtualCircuit outgoing, int label, boolean isCaller) {
    AttachedHost sender = outgoing.sender();
    SwitchPort port = sender.port;
    TrafficModel traffic = connection.traffic();
    Supplier<Lp> factory =
        () -> {
          HostConfig host =
              new HostConfig(
                  table,
                  call,
                  connection.schedule(),
                  isCaller,
                  outgoing.receiver().lp,
                  port.inputLp,
                  port.link,
                  Cell.header(label, connection.contract().serviceClass()),
                  isCaller && !traffic.isTwoWay()
                      ? HostConfig.RECEIVES_NOTHING
                      : outgoing.reversed().fixedDelayTicks());
          return isCaller ? traffic.source(host) : traffic.sink(host);
        };
    port.owner.hostAdders.add(
        () -> {
          sender.lp = model.add(sender.name, factory);
          port.peerLp = port.isShared ? SwitchPort.NO_LP : sender.lp;
        });
  }

  /** Declares the channels of one direction: its links, and those for signalling. */
  private void connect(Connection connection, VirtualCircuit circuit) {
    SwitchPort entry = circuit.entry();
    model.channel(circuit.sender().lp, entry.inputLp, entry.link.transitTicks());
    for (int hop = 0; hop < circuit.switches(); hop++) {
      SwitchPort out = circuit.output(hop);
      if (out.isShared || !out.hasChannelToPeer) {
        out.hasChannelToPeer = true;
        model.channel(out.outputLp, circuit.lpAfter(hop), out.link.transitTicks());
      }
      if (connection.isSignalled()) {
        out.owner.connectSignalling(model, circuit.input(hop), out);
      }
    }
    connection
        .traffic()
        .directDelayTicks()
        .ifPresent(ticks -> model.channel(circuit.sender().lp, circuit.receiver().lp, ticks));
  }
}
