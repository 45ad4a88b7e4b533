package dev.simkit.ip.topology;

import dev.simkit.api.ReadOnly;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A way through a topology: link {@code i} leads from node {@code i} to node {@code i + 1}.
 *
 * @param nodes the nodes, both ends included
 * @param links the links' numbers in the topology, one fewer than the nodes
 */
@ReadOnly
public record Route(List<Integer> nodes, List<Integer> links) {
  /** Copies the lists. */
  public Route {
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    if (nodes.size() != links.size() + 1) {
      throw new IllegalArgumentException("a route has one more node than it has links");
    }
  }

  /** Returns the number of links. */
  public int hops() {
    return links.size();
  }

  /** Returns the way back over the same links. */
  public Route reversed() {
    return new Route(reversed(nodes), reversed(links));
  }

  private static List<Integer> reversed(List<Integer> items) {
    List<Integer> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }
}
