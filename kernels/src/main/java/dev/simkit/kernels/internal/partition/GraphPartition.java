package dev.simkit.kernels.internal.partition;

/** A partition of a graph that is being improved, with its cut and overload kept up to date. */
final class GraphPartition {
  static final int NOWHERE = -1;

  /** A vertex with more edges is not rated again whenever one of its neighbours moves. */
  private static final int HUB_DEGREE = 128;

  final Graph graph;
  final int[] partOf;
  private final long[] room; // what each part may still take; negative if it is overloaded
  private final long[] costByPart; // scratch, all zero between calls: a vertex's edge costs by part
  private long cut;
  private long overload;
  private long gain;

  /** Takes over an assignment, to change it in place. */
  GraphPartition(Graph graph, int[] partOf, long[] limits) {
    this.graph = graph;
    this.partOf = partOf;
    room = limits.clone();
    costByPart = new long[limits.length];
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      room[partOf[vertex]] -= graph.weight(vertex);
    }
    for (int part = 0; part < room.length; part++) {
      overload += excess(part);
    }
    cut = graph.cut(partOf);
  }

  int parts() {
    return room.length;
  }

  long cut() {
    return cut;
  }

  /** Returns the weight by which parts exceed their limits, in total. */
  long overload() {
    return overload;
  }

  /** Returns the weight by which one part exceeds its limit. */
  long excess(int part) {
    return Math.max(0, -room[part]);
  }

  /** Returns whether this is better than a partition with those figures; balance comes first. */
  boolean isBetterThan(long otherOverload, long otherCut) {
    return overload != otherOverload ? overload < otherOverload : cut < otherCut;
  }

  boolean isHub(int vertex) {
    return graph.first(vertex + 1) - graph.first(vertex) > HUB_DEGREE;
  }

  int emptiestPart() {
    int best = 0;
    for (int part = 1; part < room.length; part++) {
      best = room[part] > room[best] ? part : best;
    }
    return best;
  }

  /**
   * Returns the part to which a vertex is best moved, or {@link #NOWHERE}, and sets {@link #gain}.
   *
   * @param leastRoom the room that the part must have
   * @param fallback a part to consider even if the vertex has no neighbour there, or NOWHERE
   */
  int bestTarget(int vertex, long leastRoom, int fallback) {
    int own = partOf[vertex];
    int first = graph.first(vertex);
    int end = graph.first(vertex + 1);
    for (int arc = first; arc < end; arc++) {
      costByPart[partOf[graph.target(arc)]] += graph.cost(arc);
    }
    boolean usable = fallback != NOWHERE && fallback != own && room[fallback] >= leastRoom;
    int best = usable ? fallback : NOWHERE;
    long bestCost = usable ? costByPart[fallback] : 0;
    long ownCost = costByPart[own];
    for (int arc = first; arc < end; arc++) {
      int part = partOf[graph.target(arc)];
      long cost = costByPart[part];
      costByPart[part] = 0;
      if (part != own
          && cost > 0
          && room[part] >= leastRoom
          && (cost > bestCost || (cost == bestCost && room[part] > room[best]))) {
        best = part;
        bestCost = cost;
      }
    }
    gain = bestCost - ownCost;
    return best;
  }

  /** Returns by how much the move last found by {@link #bestTarget} would lower the cut. */
  long gain() {
    return gain;
  }

  void move(int vertex, int to) {
    int from = partOf[vertex];
    for (int arc = graph.first(vertex); arc < graph.first(vertex + 1); arc++) {
      int part = partOf[graph.target(arc)];
      cut += part == from ? graph.cost(arc) : part == to ? -graph.cost(arc) : 0;
    }
    overload -= excess(from) + excess(to);
    room[from] += graph.weight(vertex);
    room[to] -= graph.weight(vertex);
    overload += excess(from) + excess(to);
    partOf[vertex] = to;
  }
}
