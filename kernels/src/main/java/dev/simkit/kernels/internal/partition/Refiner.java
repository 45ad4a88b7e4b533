package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Interruption;

/**
 * Lowers the cut in the manner of Fiduccia and Mattheyses: a pass makes the best move again and
 * again, even a losing one, moves no vertex twice, and then goes back to the best state it met.
 * Between two parts a move may overload its target, which must then give something back; so heavy
 * vertices can be swapped.
 */
final class Refiner {
  private static final int MAX_PASSES = 6;
  private static final int MIN_FAILED_MOVES = 16;
  private static final int MAX_FAILED_MOVES = 1000;

  private final GraphPartition partition;
  private final Graph graph;
  private final boolean swaps;
  private final VertexQueue[] queues; // one for each of two parts, or else one for all
  private final int[] movedInPass;
  private final int[] moved;
  private final int[] cameFrom;
  private int pass;

  private Refiner(GraphPartition partition) {
    this.partition = partition;
    graph = partition.graph;
    swaps = partition.parts() == 2;
    queues = new VertexQueue[] {new VertexQueue(), new VertexQueue()};
    movedInPass = new int[graph.size()];
    moved = new int[graph.size()];
    cameFrom = new int[graph.size()];
  }

  /** Balances an assignment and lowers its cut, in place. */
  static GraphPartition refine(Graph graph, int[] partOf, long[] limits) {
    GraphPartition partition = new GraphPartition(graph, partOf, limits);
    Balancer.balance(partition);
    Refiner refiner = new Refiner(partition);
    boolean improved = true;
    while (improved && refiner.pass < MAX_PASSES) {
      improved = refiner.runPass();
    }
    return partition;
  }

  private boolean runPass() {
    Interruption.check();
    pass++;
    queues[0].clear();
    queues[1].clear();
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      offer(vertex);
    }
    int maxFailedMoves = Math.min(MAX_FAILED_MOVES, MIN_FAILED_MOVES + graph.size() / 32);
    long bestOverload = partition.overload();
    long bestCut = partition.cut();
    int bestMoves = 0;
    int moves = 0;
    while (moves - bestMoves < maxFailedMoves && makeMove(moves)) {
      moves++;
      if (partition.isBetterThan(bestOverload, bestCut)) {
        bestOverload = partition.overload();
        bestCut = partition.cut();
        bestMoves = moves;
      }
    }
    while (moves-- > bestMoves) {
      partition.move(moved[moves], cameFrom[moves]);
    }
    return bestMoves > 0;
  }

  /** Makes the best move and logs it under a number; returns false if there is none. */
  private boolean makeMove(int number) {
    for (VertexQueue queue = nextQueue(); !queue.isEmpty(); queue = nextQueue()) {
      double key = queue.firstKey();
      int vertex = queue.removeFirst();
      int to = target(vertex);
      if (to != GraphPartition.NOWHERE && (double) partition.gain() < key) {
        queue.add(vertex, (double) partition.gain());
      } else if (to != GraphPartition.NOWHERE) {
        moved[number] = vertex;
        cameFrom[number] = partition.partOf[vertex];
        movedInPass[vertex] = pass;
        partition.move(vertex, to);
        for (int arc = graph.first(vertex); arc < graph.first(vertex + 1); arc++) {
          if (!partition.isHub(graph.target(arc))) {
            offer(graph.target(arc));
          }
        }
        return true;
      }
    }
    return false;
  }

  private VertexQueue nextQueue() {
    if (swaps && partition.overload() > 0) {
      return queues[partition.excess(0) >= partition.excess(1) ? 0 : 1];
    }
    return queues[queues[0].firstKey() >= queues[1].firstKey() ? 0 : 1];
  }

  private void offer(int vertex) {
    if (target(vertex) != GraphPartition.NOWHERE) {
      queues[swaps ? partition.partOf[vertex] : 0].add(vertex, (double) partition.gain());
    }
  }

  private int target(int vertex) {
    return movedInPass[vertex] == pass
        ? GraphPartition.NOWHERE
        : partition.bestTarget(vertex, swaps ? 0 : graph.weight(vertex), GraphPartition.NOWHERE);
  }
}
