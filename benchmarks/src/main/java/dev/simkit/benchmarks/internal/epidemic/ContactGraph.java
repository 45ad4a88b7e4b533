package dev.simkit.benchmarks.internal.epidemic;

import java.util.Arrays;
import java.util.Random;

/**
 * Who can infect whom: an undirected graph with no loops and no repeated edges. The generators take
 * a {@link Random} because its numbers are the same on every JDK.
 */
final class ContactGraph {
  private final int[][] neighbours;

  /** Makes one from the ends of its edges, two for each, and drops loops and repeats. */
  ContactGraph(int people, int[] ends) {
    int[] degrees = new int[people];
    for (int end : ends) {
      degrees[end]++;
    }
    neighbours = new int[people][];
    Arrays.setAll(neighbours, person -> new int[degrees[person]]);
    for (int i = 0; i < ends.length; i++) {
      int otherEnd = ends[i ^ 1];
      neighbours[ends[i]][--degrees[ends[i]]] = otherEnd;
    }
    Arrays.setAll(neighbours, person -> distinctOthers(neighbours[person], person));
  }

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

  int people() {
    return neighbours.length;
  }

  long edges() {
    return Arrays.stream(neighbours).mapToLong(others -> others.length).sum() / 2;
  }

  /** Returns a person's neighbours in rising order. The caller must not change the array. */
  int[] neighbours(int person) {
    return neighbours[person];
  }

  private static int[] distinctOthers(int[] people, int self) {
    Arrays.sort(people);
    int count = 0;
    for (int person : people) {
      if (person != self && (count == 0 || people[count - 1] != person)) {
        people[count++] = person;
      }
    }
    return count == people.length ? people : Arrays.copyOf(people, count);
  }
}
