package dev.simkit.ip.topology;

import dev.simkit.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.Pseudograph;

/**
 * Finds the routes of least delay, searching only from the destinations that are asked for.
 *
 * <p>A link costs its delay in whole nanoseconds, plus one, so that of equal delays the fewest hops
 * win. Where routes still tie, each node takes the fastest link and then the lowest-numbered.
 * Routes therefore depend on the topology alone, and those to one destination form a tree.
 */
public final class ShortestPaths {
  private static final long TICKS_PER_NANOSECOND = 1_000;

  private final Topology topology;
  private final Graph<Integer, Integer> graph;
  private final Map<Integer, double[]> costsByDestination = new LinkedHashMap<>();

  /** Prepares to search a topology. */
  public ShortestPaths(Topology topology) {
    this.topology = topology;
    Graph<Integer, Integer> plain = new Pseudograph<>(null, null, false);
    for (int node = 0; node < topology.nodeCount(); node++) {
      plain.addVertex(node);
    }
    List<Link> links = topology.links();
    for (int i = 0; i < links.size(); i++) {
      plain.addEdge(links.get(i).a(), links.get(i).b(), i);
    }
    graph = new AsWeightedGraph<>(plain, i -> cost(links.get(i)), false, false);
  }

  /** Returns whether there is a route between two nodes. */
  public boolean connects(int from, int to) {
    return costsTo(to)[from] < Double.POSITIVE_INFINITY;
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
    double[] costs = costsTo(to);
    List<Integer> nodes = new ArrayList<>(List.of(from));
    List<Integer> links = new ArrayList<>();
    for (int node = from; node != to; ) {
      int link = nextLink(node, costs);
      node = topology.links().get(link).other(node);
      links.add(link);
      nodes.add(node);
    }
    return new Route(nodes, links);
  }

  /** Returns the connected components, each with its nodes ascending, ordered by first node. */
  public List<List<Integer>> components() {
    return new ConnectivityInspector<>(graph)
        .connectedSets().stream()
            .map(part -> part.stream().sorted().toList())
            .sorted(Comparator.comparing(part -> part.get(0)))
            .toList();
  }

  private int nextLink(int node, double[] costs) {
    int best = -1;
    double bestRate = 0;
    for (int number : graph.edgesOf(node)) {
      Link link = topology.links().get(number);
      // Costs are whole numbers below 2^53, so the sum is exact.
      boolean onShortestPath = costs[link.other(node)] + cost(link) == costs[node];
      double rate = link.bitsPerSecond();
      if (onShortestPath && (rate > bestRate || (rate == bestRate && number < best))) {
        best = number;
        bestRate = rate;
      }
    }
    return best;
  }

  private double[] costsTo(int destination) {
    return costsByDestination.computeIfAbsent(destination, this::search);
  }

  private double[] search(int destination) {
    SingleSourcePaths<Integer, Integer> paths =
        new DijkstraShortestPath<>(graph).getPaths(destination);
    double[] costs = new double[topology.nodeCount()];
    Arrays.setAll(costs, paths::getWeight);
    return costs;
  }

  private static double cost(Link link) {
    long nanoseconds = link.delayTicks() / TICKS_PER_NANOSECOND;
    return (double) (nanoseconds + 1);
  }
}
