package dev.simkit.benchmarks.internal.epidemic;

import java.util.Arrays;
import java.util.Random;

/**
 * Random contact graphs of a given even mean degree, less the few edges that are drawn twice. They
 * take a {@link Random} because its numbers are the same on every JDK.
 */
final class GraphGenerators {
  private GraphGenerators() {}

  /** Watts and Strogatz: a ring of near neighbours, with some edges moved to anyone at all. */
  static ContactGraph smallWorld(int people, int degree, double rewiring, Random random) {
    int[] ends = new int[people * degree];
    int count = 0;
    for (int person = 0; person < people; person++) {
      for (int step = 1; step <= degree / 2; step++) {
        boolean rewired = random.nextDouble() < rewiring;
        ends[count++] = person;
        ends[count++] = rewired ? random.nextInt(people) : (person + step) % people;
      }
    }
    return new ContactGraph(people, ends);
  }

  /** Erdos and Renyi: both ends of each edge are drawn uniformly, so degrees are Poisson. */
  static ContactGraph random(int people, int degree, Random random) {
    int[] ends = new int[people * degree];
    Arrays.setAll(ends, end -> random.nextInt(people));
    return new ContactGraph(people, ends);
  }

  /** Barabasi and Albert: each newcomer picks earlier people in proportion to their degrees. */
  static ContactGraph scaleFree(int people, int degree, Random random) {
    int[] ends = new int[(people - 1) * degree];
    int count = 0;
    for (int person = 1; person < people; person++) {
      int earlierEnds = count;
      for (int edge = 0; edge < degree / 2; edge++) {
        ends[count++] = person;
        ends[count++] = earlierEnds == 0 ? 0 : ends[random.nextInt(earlierEnds)];
      }
    }
    return new ContactGraph(people, ends);
  }
}
