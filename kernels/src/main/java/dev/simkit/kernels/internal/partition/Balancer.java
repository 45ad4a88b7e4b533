package dev.simkit.kernels.internal.partition;

/** Empties overloaded parts, first of the vertices that add least to the cut for their weight. */
final class Balancer {
  private final GraphPartition division;
  private final Graph graph;
  private final VertexQueue queue = new VertexQueue();
  private int roomiest;

  private Balancer(GraphPartition division) {
    this.division = division;
    graph = division.graph;
    roomiest = division.roomiestPart();
  }

  /** Makes moves that each lower the overload, until there is none or no such move is left. */
  static void balance(GraphPartition division) {
    if (division.overload() > 0) {
      new Balancer(division).run();
    }
  }

  private void run() {
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      offer(vertex);
    }
    while (division.overload() > 0 && !queue.isEmpty()) {
      double key = queue.firstKey();
      int vertex = queue.removeFirst();
      int to = target(vertex);
      if (to != GraphPartition.NOWHERE && rating(vertex) < key) {
        queue.add(vertex, rating(vertex));
      } else if (to != GraphPartition.NOWHERE) {
        division.move(vertex, to);
        roomiest = division.roomiestPart();
        for (int arc = graph.first(vertex); arc < graph.first(vertex + 1); arc++) {
          if (!division.isHub(graph.target(arc))) {
            offer(graph.target(arc));
          }
        }
      }
    }
  }

  private void offer(int vertex) {
    if (target(vertex) != GraphPartition.NOWHERE) {
      queue.add(vertex, rating(vertex));
    }
  }

  private int target(int vertex) {
    long excess = division.excess(division.partOf[vertex]);
    if (excess == 0) {
      return GraphPartition.NOWHERE;
    }
    int fitting = division.bestTarget(vertex, graph.weight(vertex), roomiest);
    long leastRoom = Math.max(1, graph.weight(vertex) - excess + 1);
    return fitting != GraphPartition.NOWHERE
        ? fitting
        : division.bestTarget(vertex, leastRoom, roomiest);
  }

  private double rating(int vertex) {
    return (double) division.gain() / graph.weight(vertex);
  }
}
