package dev.simkit.ip.topology;

import java.util.Arrays;

/**
 * The routes to one destination, found by Dijkstra's algorithm. The search goes only as far as the
 * nodes that have been asked for, and goes on from there for the next.
 *
 * <p>JGraphT's search boxes every node and cannot be resumed, which is too slow for a flow from
 * each of thousands of nodes.
 */
final class RouteTree {
  private static final long UNREACHED = Long.MAX_VALUE;

  private final Adjacency graph;
  private final long[] costs;
  private final int[] nextLinks;
  private final NodeHeap frontier = new NodeHeap();

  /** The nodes that have a cost, so that a short search is also quick to forget. */
  private final int[] reached;

  private int reachedCount;

  RouteTree(Adjacency graph) {
    this.graph = graph;
    costs = new long[graph.nodeCount()];
    nextLinks = new int[costs.length];
    reached = new int[costs.length];
    Arrays.fill(costs, UNREACHED);
  }

  /** Forgets all routes, and starts on those to this node. */
  void startAt(int destination) {
    for (int i = 0; i < reachedCount; i++) {
      costs[reached[i]] = UNREACHED;
    }
    reached[0] = destination;
    reachedCount = 1;
    costs[destination] = 0;
    frontier.clear();
    frontier.add(destination, 0);
  }

  /**
   * Returns the link by which a node leaves for the destination, which it must be able to reach.
   */
  int nextLink(int node) {
    // No arc is free, so only nodes of less cost can give this one a route as good as it has.
    for (long cost; (cost = frontier.leastCost()) < costs[node]; ) {
      int nearest = frontier.remove();
      if (cost == costs[nearest]) {
        relaxArcs(nearest, cost);
      }
    }
    return nextLinks[node];
  }

  private void relaxArcs(int node, long nodeCost) {
    for (int arc = graph.firstArc(node), end = graph.endArc(node); arc < end; arc++) {
      int peer = graph.peer(arc);
      long cost = nodeCost + graph.cost(arc);
      if (cost < costs[peer]) {
        if (costs[peer] == UNREACHED) {
          reached[reachedCount++] = peer;
        }
        costs[peer] = cost;
        nextLinks[peer] = graph.link(arc);
        boolean leadsOn = graph.endArc(peer) - graph.firstArc(peer) > 1;
        if (leadsOn) {
          frontier.add(peer, cost);
        }
      } else if (cost == costs[peer] && graph.winsTie(graph.link(arc), nextLinks[peer])) {
        nextLinks[peer] = graph.link(arc);
      }
    }
  }
}
