package dev.simkit.atm.internal.network;

import dev.simkit.api.Report;
import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.ip.topology.Topology;
import dev.simkit.networks.internal.report.TopologyView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds the view of an ATM run. It finds results by the LP names of {@link SwitchBuilder}. */
public final class CellView {
  private static final String DROPS = "cellsDropped";

  private CellView() {}

  /** Returns the view; {@code nodes} gives the switches' locations. */
  public static NetworkView of(
      List<AtmNetwork.Switch> switches,
      List<AtmNetwork.Trunk> trunks,
      Topology nodes,
      Report report) {
    List<SwitchBuilder> builders = switches.stream().map(SwitchBuilder::new).toList();
    Map<String, Long> drops = dropsBySwitch(report);
    List<NetworkView.Direction> directions = new ArrayList<>();
    for (AtmNetwork.Trunk trunk : trunks) {
      for (boolean forward : List.of(true, false)) {
        int from = forward ? trunk.a() : trunk.b();
        int to = forward ? trunk.b() : trunk.a();
        SwitchBuilder builder = builders.get(from);
        String lp = builder.outputName(builder.addPort(builders.get(to).name(), trunk.link()));
        long dropped = NetworkView.figure(report, lp, DROPS).longValue();
        drops.merge(builder.name(), -dropped, Long::sum);
        directions.add(
            new NetworkView.Direction(
                from, to, NetworkView.figure(report, lp, "utilisation").doubleValue(), dropped));
      }
    }
    return new NetworkView(
        "cells",
        TopologyView.sites(nodes, name -> drops.getOrDefault(name, 0L)),
        directions,
        delays(report),
        0);
  }

  private static Map<String, Long> dropsBySwitch(Report report) {
    Map<String, Long> drops = new HashMap<>();
    for (String lp : report.results().keySet()) {
      long dropped = NetworkView.figure(report, lp, DROPS).longValue();
      drops.merge(lp.substring(0, lp.indexOf('/')), dropped, Long::sum);
    }
    return drops;
  }

  private static List<NetworkView.Delay> delays(Report report) {
    return report.results().keySet().stream()
        .filter(lp -> NetworkView.figure(report, lp, "delayVariationNanos.count").longValue() > 0)
        .map(
            lp ->
                new NetworkView.Delay(
                    lp,
                    report.result(lp, "delayVariationNanos.count").longValue(),
                    report.result(lp, "delayNanos.p50").longValue(),
                    report.result(lp, "delayNanos.p90").longValue(),
                    report.result(lp, "delayNanos.p99").longValue(),
                    report.result(lp, "delayNanos.p999").longValue()))
        .toList();
  }
}
