package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Interruption;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Multilevel partitioning, the scheme of METIS: shrink the graph step by step, divide the smallest
 * by repeated bisection, and refine the partition at each step on the way back.
 */
final class Multilevel {
  private static final int COARSEST_FOR_BISECTION = 24;
  private static final int COARSEST_PER_PART = 40;
  private static final int SEEDS_PER_BISECTION = 6;

  /** Coarsening stops at a step that keeps more than this share of the vertices. */
  private static final double STALLED = 0.95;

  private final SplittableRandom random;

  Multilevel(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Divides a graph into parts that, if it can find a way, weigh no more than a limit. */
  GraphPartition divide(Graph graph, int parts, long limit) {
    long[] limits = new long[parts];
    Arrays.fill(limits, limit);
    if (parts == 2) {
      return bisect(graph, limits);
    }
    return throughLevels(
        graph,
        limits,
        parts * COARSEST_PER_PART,
        coarsest -> Refiner.refine(coarsest, split(coarsest, parts, limit), limits));
  }

  private GraphPartition bisect(Graph graph, long[] limits) {
    return throughLevels(
        graph, limits, COARSEST_FOR_BISECTION, coarsest -> growFromSeeds(coarsest, limits));
  }

  private GraphPartition throughLevels(
      Graph graph, long[] limits, int coarsestSize, Function<Graph, GraphPartition> initial) {
    Interruption.check();
    if (graph.size() > coarsestSize) {
      Coarsening step = new Coarsening(graph, 3 * graph.totalWeight / coarsestSize, random);
      if (step.size() <= STALLED * graph.size()) {
        GraphPartition coarse = throughLevels(step.graph(), limits, coarsestSize, initial);
        return Refiner.refine(graph, step.project(coarse.partOf), limits);
      }
    }
    return initial.apply(graph);
  }

  /** Starts a part from one vertex; balancing then grows it along the cheapest frontier. */
  private GraphPartition growFromSeeds(Graph graph, long[] limits) {
    GraphPartition best = growFromSeed(graph, limits, 0);
    for (int i = 1; i < SEEDS_PER_BISECTION; i++) {
      GraphPartition next = growFromSeed(graph, limits, i % 2);
      best = next.isBetterThan(best.overload(), best.cut()) ? next : best;
    }
    return best;
  }

  private GraphPartition growFromSeed(Graph graph, long[] limits, int growingPart) {
    int[] partOf = new int[graph.size()];
    Arrays.fill(partOf, 1 - growingPart);
    partOf[random.nextInt(partOf.length)] = growingPart;
    return Refiner.refine(graph, partOf, limits);
  }

  /** Bisects recursively. Each level may use an equal share of the slack that is left. */
  private int[] split(Graph graph, int parts, long limit) {
    if (parts == 1 || graph.size() <= 1) {
      return new int[graph.size()];
    }
    int[] shares = {parts / 2, parts - parts / 2};
    double mean = (double) graph.totalWeight / parts;
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(parts - 1);
    double allowed = mean + Math.max(0, (double) limit - mean) / levels;
    long[] limits = {(long) Math.ceil(allowed * shares[0]), (long) Math.ceil(allowed * shares[1])};
    int[] sideOf = bisect(graph, limits).partOf;
    int[] partOf = new int[graph.size()];
    for (int side = 0; side < 2; side++) {
      int[] indexOf = new int[graph.size()];
      int size = 0;
      for (int vertex = 0; vertex < indexOf.length; vertex++) {
        indexOf[vertex] = sideOf[vertex] == side ? size++ : Graph.DROPPED;
      }
      int[] inner = split(graph.contract(indexOf, size), shares[side], limit);
      for (int vertex = 0; vertex < indexOf.length; vertex++) {
        if (sideOf[vertex] == side) {
          partOf[vertex] = side * shares[0] + inner[indexOf[vertex]];
        }
      }
    }
    return partOf;
  }
}
