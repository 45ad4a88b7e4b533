package dev.simkit.ip.topology;

import java.util.Arrays;

/**
 * The routes to one node, the root, as Dijkstra's algorithm grows them a node at a time. No arc is
 * free, so a node's cost and link are final once no cheaper node is left to expand.
 */
final class RouteTree {
  static final long UNREACHED = Long.MAX_VALUE;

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
  void startAt(int root) {
    for (int i = 0; i < reachedCount; i++) {
      costs[reached[i]] = UNREACHED;
    }
    reached[0] = root;
    reachedCount = 1;
    costs[root] = 0;
    frontier.clear();
    frontier.add(root, 0);
  }

  /** Returns the cost of the best route from a node so far. */
  long cost(int node) {
    return costs[node];
  }

  /** Returns the link by which that route leaves the node. */
  int nextLink(int node) {
    return nextLinks[node];
  }

  /** Returns the cost up to which routes are final. */
  long radius() {
    return frontier.leastCost();
  }

  /** Returns the cheapest node that is left to expand, which there must be. */
  int nearest() {
    return frontier.least();
  }

  /** Expands that node, and returns the least cost of a route to the other root that this finds. */
  long expand(RouteTree other) {
    long nodeCost = frontier.leastCost();
    int node = frontier.remove();
    long meeting = UNREACHED;
    for (int arc = graph.firstArc(node), end = graph.endArc(node); arc < end; arc++) {
      int peer = graph.peer(arc);
      long cost = nodeCost + graph.cost(arc);
      if (cost < costs[peer]) {
        improve(peer, cost, graph.link(arc));
        if (other.costs[peer] != UNREACHED) {
          meeting = Math.min(meeting, cost + other.costs[peer]);
        }
      } else if (cost == costs[peer] && graph.winsTie(graph.link(arc), nextLinks[peer])) {
        nextLinks[peer] = graph.link(arc);
      }
    }
    while (radius() != UNREACHED && radius() > costs[frontier.least()]) {
      frontier.remove(); // The node has since been added at less cost.
    }
    return meeting;
  }

  private void improve(int node, long cost, int link) {
    if (costs[node] == UNREACHED) {
      reached[reachedCount++] = node;
    }
    costs[node] = cost;
    nextLinks[node] = link;
    if (graph.degree(node) > 1) { // Nothing lies beyond a leaf.
      frontier.add(node, cost);
    }
  }
}
