package dev.simkit.kernels.internal.partition;

import java.util.Arrays;

/** An undirected graph with weights on vertices and costs on edges. An edge is two opposed arcs. */
final class Graph {
  /** The group of a vertex that {@link #contract} is to leave out. */
  static final int DROPPED = -1;

  private final int[] weights;
  private final int[] starts;
  private final int[] targets;
  private final int[] costs;
  final long totalWeight;

  Graph(int[] weights, int[] starts, int[] targets, int[] costs) {
    this.weights = weights;
    this.starts = starts;
    this.targets = targets;
    this.costs = costs;
    totalWeight = Arrays.stream(weights).asLongStream().sum();
  }

  int size() {
    return weights.length;
  }

  int arcs() {
    return starts[size()];
  }

  int weight(int vertex) {
    return weights[vertex];
  }

  /** Returns a vertex's first arc; its last is just before the next vertex's first. */
  int first(int vertex) {
    return starts[vertex];
  }

  int target(int arc) {
    return targets[arc];
  }

  int cost(int arc) {
    return costs[arc];
  }

  /** Returns the cost of the edges between parts. */
  long cut(int[] partOf) {
    long twice = 0;
    for (int vertex = 0; vertex < size(); vertex++) {
      for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        twice += partOf[targets[arc]] == partOf[vertex] ? 0 : costs[arc];
      }
    }
    return twice / 2;
  }

  /** Returns the graph with a vertex for each group; weights, and costs of parallel edges, add. */
  Graph contract(int[] groupOf, int groups) {
    int[] firstMember = new int[groups];
    int[] nextMember = new int[size()];
    int[] newWeights = new int[groups];
    Arrays.fill(firstMember, -1);
    int mostArcs = 0;
    for (int vertex = size() - 1; vertex >= 0; vertex--) {
      int group = groupOf[vertex];
      if (group != DROPPED) {
        nextMember[vertex] = firstMember[group];
        firstMember[group] = vertex;
        newWeights[group] += weights[vertex];
        mostArcs += starts[vertex + 1] - starts[vertex];
      }
    }
    int[] newStarts = new int[groups + 1];
    int[] newTargets = new int[mostArcs];
    int[] newCosts = new int[mostArcs];
    int[] lastArcTo = new int[groups];
    Arrays.fill(lastArcTo, -1);
    int count = 0;
    for (int group = 0; group < groups; group++) {
      for (int vertex = firstMember[group]; vertex >= 0; vertex = nextMember[vertex]) {
        for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
          int to = groupOf[targets[arc]];
          if (to != group && to != DROPPED) {
            if (lastArcTo[to] < newStarts[group]) {
              lastArcTo[to] = count;
              newTargets[count++] = to;
            }
            newCosts[lastArcTo[to]] += costs[arc];
          }
        }
      }
      newStarts[group + 1] = count;
    }
    return new Graph(
        newWeights, newStarts, Arrays.copyOf(newTargets, count), Arrays.copyOf(newCosts, count));
  }
}
