package dev.simkit.kernels.internal.partition;

/** Empties overloaded parts, first of the vertices that add least to the cut for their weight. */
final class Balancer {
  private final GraphPartition partition;
  private final Graph graph;
  private final VertexQueue queue = new VertexQueue();
  private int emptiest;

  private Balancer(GraphPartition partition) {
    this.partition = partition;
    graph = partition.graph;
    emptiest = partition.emptiestPart();
  }

  /** Makes moves that each lower the overload, until there is none or no such move is left. */
  static void balance(GraphPartition partition) {
    if (partition.overload() > 0) {
      new Balancer(partition).run();
    }
  }

  private void run() {
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      offer(vertex);
    }
    while (partition.overload() > 0 && !queue.isEmpty()) {
      double key = queue.firstKey();
      int vertex = queue.removeFirst();
      int to = target(vertex);
      if (to != GraphPartition.NOWHERE && rating(vertex) < key) {
        queue.add(vertex, rating(vertex));
      } else if (to != GraphPartition.NOWHERE) {
        partition.move(vertex, to);
        emptiest = partition.emptiestPart();
        for (int arc = graph.first(vertex); arc < graph.first(vertex + 1); arc++) {
          if (!partition.isHub(graph.target(arc))) {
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
    long excess = partition.excess(partition.partOf[vertex]);
    if (excess == 0) {
      return GraphPartition.NOWHERE;
    }
    int fitting = partition.bestTarget(vertex, graph.weight(vertex), emptiest);
    long leastRoom = Math.max(1, graph.weight(vertex) - excess + 1);
    return fitting != GraphPartition.NOWHERE
        ? fitting
        : partition.bestTarget(vertex, leastRoom, emptiest);
  }

  private double rating(int vertex) {
    return (double) partition.gain() / graph.weight(vertex);
  }
}
