package dev.simkit.kernels.internal.partition;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One step from a graph to a smaller one like it: each vertex is merged along its costliest edge,
 * so that the edges left to cut are the cheap ones.
 */
final class Coarsening {
  private static final int ALONE = -1;

  /** Vertices are visited in random order within runs of this many, which stay in cache. */
  private static final int SHUFFLED_RUN = 4096;

  private final Graph fine;
  private final long maxWeight;
  private final int[] groupOf;
  private final long[] groupWeights;
  private int groups;

  Coarsening(Graph fine, long maxWeight, SplittableRandom random) {
    this.fine = fine;
    this.maxWeight = maxWeight;
    groupOf = new int[fine.size()];
    groupWeights = new long[fine.size()];
    Arrays.fill(groupOf, ALONE);
    // Indexed by heaviest neighbour plus one: the group of vertices that did not fit in its group.
    int[] overflow = new int[fine.size() + 1];
    Arrays.fill(overflow, ALONE);
    for (int vertex : shuffled(fine.size(), random)) {
      if (groupOf[vertex] == ALONE) {
        place(vertex, overflow);
      }
    }
  }

  int size() {
    return groups;
  }

  Graph graph() {
    return fine.contract(groupOf, groups);
  }

  /** Returns the partition of the fine graph that a partition of the coarse one stands for. */
  int[] project(int[] partOfGroup) {
    return Arrays.stream(groupOf).map(group -> partOfGroup[group]).toArray();
  }

  private void place(int vertex, int[] overflow) {
    int heaviest = ALONE;
    int heaviestCost = 0;
    int partner = ALONE;
    double partnerRating = 0;
    int partnerCost = 0;
    for (int arc = fine.first(vertex); arc < fine.first(vertex + 1); arc++) {
      int other = fine.target(arc);
      int cost = fine.cost(arc);
      if (cost > heaviestCost) {
        heaviest = other;
        heaviestCost = cost;
      }
      long weight = (long) fine.weight(vertex) + fine.weight(other);
      double rating = (double) cost * cost / (double) weight;
      if (groupOf[other] == ALONE && weight <= maxWeight && rating > partnerRating) {
        partner = other;
        partnerRating = rating;
        partnerCost = cost;
      }
    }
    if (partner != ALONE && partnerCost >= heaviestCost / 2) {
      join(vertex, groups);
      join(partner, groups++);
    } else if (heaviest != ALONE && hasRoom(groupOf[heaviest], vertex)) {
      join(vertex, groupOf[heaviest]);
    } else if (isLeaf(vertex) && hasRoom(overflow[heaviest + 1], vertex)) {
      join(vertex, overflow[heaviest + 1]); // Or a star, or loose vertices, would never shrink.
      overflow[heaviest + 1] = ALONE;
    } else {
      overflow[heaviest + 1] = groups;
      join(vertex, groups++);
    }
  }

  private boolean isLeaf(int vertex) {
    return fine.first(vertex + 1) - fine.first(vertex) <= 1;
  }

  private boolean hasRoom(int group, int vertex) {
    return group != ALONE && groupWeights[group] + fine.weight(vertex) <= maxWeight;
  }

  private void join(int vertex, int group) {
    groupOf[vertex] = group;
    groupWeights[group] += fine.weight(vertex);
  }

  private static int[] shuffled(int size, SplittableRandom random) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int j = i - random.nextInt(i % SHUFFLED_RUN + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
