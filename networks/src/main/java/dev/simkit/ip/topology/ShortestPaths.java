package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the routes of least delay, searching only as far as those that are asked for need. A search
 * builds on recent ones to its destination, so on a large map it is fastest to ask in that order.
 *
 * <p>A link costs its delay in whole nanoseconds, plus one, so that of equal delays the fewest hops
 * win. Where routes still tie, each node takes the fastest link and then the lowest-numbered.
 * Routes therefore depend on the topology alone, and those to one destination form a tree.
 */
public final class ShortestPaths {
  /** The nodes and links of all kept trees together, which take about 16 bytes each. */
  private static final int MAX_KEPT_SIZE = 2_000_000;

  private final Topology topology;
  private final Adjacency graph;
  private final RouteSearch search;
  private final int[] components;
  private final int maxTrees;

  /** The least recently used comes first. */
  private final Map<Integer, RouteTree> treesByDestination = new LinkedHashMap<>(16, 0.75f, true);

  /** The numbers of nodes and links, boxed once for all routes. */
  private final Integer[] numbers;

  /** Prepares to search a topology. */
  public ShortestPaths(Topology topology) {
    this.topology = topology;
    graph = new Adjacency(topology);
    search = new RouteSearch(graph);
    components = graph.components();
    numbers = new Integer[Math.max(topology.nodeCount(), topology.links().size())];
    Arrays.setAll(numbers, Integer::valueOf);
    maxTrees = 1 + MAX_KEPT_SIZE / Math.max(1, numbers.length);
  }

  /** Returns whether there is a route between two nodes. This needs no search. */
  public boolean connects(int from, int to) {
    return components[from] == components[to];
  }

  /**
   * Returns the route from one node to another; from a node to itself it has no links.
   *
   * @throws InputException if there is none
   */
  public Route route(int from, int to) {
    if (!connects(from, to)) {
      throw new InputException(
          "no route leads from '" + topology.name(from) + "' to '" + topology.name(to) + "'");
    }
    RouteTree tree = treeTo(to);
    search.run(from, tree);
    List<Integer> nodes = new ArrayList<>(List.of(from));
    List<Integer> links = new ArrayList<>();
    for (int node = from; node != to; ) {
      int link = search.nextLink(node, tree);
      node = topology.links().get(link).other(node);
      links.add(numbers[link]);
      nodes.add(numbers[node]);
    }
    return new Route(nodes, links);
  }

  /** Returns the connected components, each with its nodes ascending, ordered by first node. */
  public List<List<Integer>> components() {
    List<List<Integer>> parts = new ArrayList<>();
    for (int node = 0; node < components.length; node++) {
      if (components[node] == parts.size()) {
        parts.add(new ArrayList<>());
      }
      parts.get(components[node]).add(numbers[node]);
    }
    return parts.stream().map(List::copyOf).toList();
  }

  private RouteTree treeTo(int destination) {
    RouteTree tree = treesByDestination.get(destination);
    if (tree == null) {
      if (treesByDestination.size() < maxTrees) {
        tree = new RouteTree(graph);
      } else {
        Map.Entry<Integer, RouteTree> oldest = treesByDestination.entrySet().iterator().next();
        tree = oldest.getValue();
        treesByDestination.remove(oldest.getKey());
      }
      tree.startAt(destination);
      treesByDestination.put(destination, tree);
    }
    return tree;
  }
}
