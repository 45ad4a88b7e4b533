package dev.simkit.networks.internal.report;

import dev.simkit.api.internal.view.NetworkView;
import dev.simkit.ip.topology.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** Converts a topology's nodes into those of a {@link NetworkView}. */
public final class TopologyView {
  private TopologyView() {}

  public static List<NetworkView.Site> sites(Topology map, ToLongFunction<String> dropsByName) {
    List<NetworkView.Site> sites = new ArrayList<>();
    for (int node = 0; node < map.nodeCount(); node++) {
      NetworkView.Coordinates location =
          map.location(node)
              .map(at -> new NetworkView.Coordinates(at.latitude(), at.longitude()))
              .orElse(null);
      String name = map.name(node);
      sites.add(new NetworkView.Site(name, location, dropsByName.applyAsLong(name)));
    }
    return List.copyOf(sites);
  }
}
