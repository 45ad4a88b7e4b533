package dev.simkit.benchmarks.internal.epidemic;

import dev.simkit.api.InputException;
import dev.simkit.api.scenario.Settings;
import dev.simkit.networks.internal.graph.GraphFormats;
import java.nio.file.Path;
import java.util.Arrays;

/** Who can infect whom: an undirected graph with no loops and no repeated edges. */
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

  /** Reads one, and notes its file so that stored results can tell if it changes. */
  static ContactGraph read(Path file, Settings settings) {
    GraphFormats.Contacts contacts = GraphFormats.contacts(settings.reading(file), settings);
    ContactGraph graph = new ContactGraph(contacts.people(), contacts.ends());
    if (graph.edges() == 0) {
      throw new InputException(
          file + ": no edge joins two people; write one pair on each line, as in '1 2'");
    }
    return graph;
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
