package dev.simkit.ip.topology;

import static dev.simkit.ip.topology.RouteTree.UNREACHED;

import java.util.Arrays;

/**
 * Searches from both ends of a route, and finds the links that the destination's whole tree would
 * have. JGraphT's searches box every node and settle ties in their own way.
 *
 * <p>Once the radii of the two trees add up to the cost of a route, each node of every best route
 * is final in the destination's tree or has been expanded from the source. The latter then take
 * their links in reverse order, in which each comes after the nodes that follow it.
 */
final class RouteSearch {
  private final Adjacency graph;
  private final RouteTree fromSource;
  private final int[] expanded;
  private int expandedCount;

  /** For the nodes expanded from the source, the cost to the destination and the link to take. */
  private final long[] costs;

  private final int[] nextLinks;

  RouteSearch(Adjacency graph) {
    this.graph = graph;
    fromSource = new RouteTree(graph);
    expanded = new int[graph.nodeCount()];
    costs = new long[expanded.length];
    nextLinks = new int[expanded.length];
    Arrays.fill(costs, UNREACHED);
  }

  /** Finds the route from a source to the root of a tree, which it grows as far as needed. */
  void run(int source, RouteTree toDestination) {
    while (expandedCount > 0) {
      costs[expanded[--expandedCount]] = UNREACHED;
    }
    fromSource.startAt(source);
    long best = toDestination.cost(source);
    for (long arcsAhead = 0; fromSource.radius() < best - toDestination.radius(); ) {
      if (arcsAhead <= 0) {
        int node = fromSource.nearest();
        expanded[expandedCount++] = node;
        arcsAhead += 2L * graph.degree(node); // Its arcs are visited again below.
        best = Math.min(best, fromSource.expand(toDestination));
      } else {
        arcsAhead -= graph.degree(toDestination.nearest());
        best = Math.min(best, toDestination.expand(fromSource));
      }
    }
    for (int i = expandedCount - 1; i >= 0; i--) {
      chooseLink(expanded[i], toDestination);
    }
  }

  /** Returns the link by which the route that was last found leaves one of its nodes. */
  int nextLink(int node, RouteTree toDestination) {
    return costs[node] == UNREACHED ? toDestination.nextLink(node) : nextLinks[node];
  }

  private void chooseLink(int node, RouteTree toDestination) {
    for (int arc = graph.firstArc(node), end = graph.endArc(node); arc < end; arc++) {
      long rest = Math.min(costs[graph.peer(arc)], toDestination.cost(graph.peer(arc)));
      if (rest != UNREACHED) {
        long cost = rest + graph.cost(arc);
        if (cost < costs[node]
            || (cost == costs[node] && graph.winsTie(graph.link(arc), nextLinks[node]))) {
          costs[node] = cost;
          nextLinks[node] = graph.link(arc);
        }
      }
    }
  }
}
