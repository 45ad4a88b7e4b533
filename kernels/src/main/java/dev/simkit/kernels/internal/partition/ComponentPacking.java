package dev.simkit.kernels.internal.partition;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Assigns each connected component of a graph whole, heaviest first, to the lightest part. With
 * many components this cuts nothing, a solution that bisection with its narrower limits can miss.
 */
final class ComponentPacking {
  private ComponentPacking() {}

  /** Returns each vertex's part, if there is a component for every part. */
  static Optional<int[]> of(Graph graph, int parts) {
    int[] componentOf = new int[graph.size()];
    int count = numberComponents(graph, componentOf);
    if (count < parts) {
      return Optional.empty();
    }
    Graph components = graph.contract(componentOf, count);
    VertexQueue heaviest = new VertexQueue();
    IntStream.range(0, count)
        .forEach(component -> heaviest.add(component, components.weight(component)));
    VertexQueue lightest = new VertexQueue();
    IntStream.range(0, parts).forEach(part -> lightest.add(part, 0));
    int[] partOfComponent = new int[count];
    while (!heaviest.isEmpty()) {
      int component = heaviest.removeFirst();
      double key = lightest.firstKey() - components.weight(component);
      partOfComponent[component] = lightest.removeFirst();
      lightest.add(partOfComponent[component], key);
    }
    return Optional.of(
        Arrays.stream(componentOf).map(component -> partOfComponent[component]).toArray());
  }

  private static int numberComponents(Graph graph, int[] componentOf) {
    Arrays.fill(componentOf, -1);
    int[] stack = new int[graph.size()];
    int count = 0;
    for (int root = 0; root < graph.size(); root++) {
      int depth = 0;
      if (componentOf[root] < 0) {
        componentOf[root] = count++;
        stack[depth++] = root;
      }
      while (depth > 0) {
        int vertex = stack[--depth];
        for (int arc = graph.first(vertex); arc < graph.first(vertex + 1); arc++) {
          if (componentOf[graph.target(arc)] < 0) {
            componentOf[graph.target(arc)] = componentOf[root];
            stack[depth++] = graph.target(arc);
          }
        }
      }
    }
    return count;
  }
}
