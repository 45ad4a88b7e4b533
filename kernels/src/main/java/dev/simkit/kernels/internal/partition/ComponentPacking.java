package dev.simkit.kernels.internal.partition;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Deals out the unconnected pieces of a graph whole, heaviest first and each to the lightest part.
 * Where pieces are many this cuts nothing, which bisection with its narrower limits can miss.
 */
final class ComponentPacking {
  private ComponentPacking() {}

  /** Returns each vertex's part, if there is a piece for every part. */
  static Optional<int[]> of(Graph graph, int parts) {
    int[] pieceOf = new int[graph.size()];
    int count = numberPieces(graph, pieceOf);
    if (count < parts) {
      return Optional.empty();
    }
    Graph pieces = graph.contract(pieceOf, count);
    VertexQueue heaviest = new VertexQueue();
    IntStream.range(0, count).forEach(piece -> heaviest.add(piece, pieces.weight(piece)));
    VertexQueue lightest = new VertexQueue();
    IntStream.range(0, parts).forEach(part -> lightest.add(part, 0));
    int[] partOfPiece = new int[count];
    while (!heaviest.isEmpty()) {
      int piece = heaviest.removeFirst();
      double key = lightest.firstKey() - pieces.weight(piece);
      partOfPiece[piece] = lightest.removeFirst();
      lightest.add(partOfPiece[piece], key);
    }
    return Optional.of(Arrays.stream(pieceOf).map(piece -> partOfPiece[piece]).toArray());
  }

  private static int numberPieces(Graph graph, int[] pieceOf) {
    Arrays.fill(pieceOf, -1);
    int[] stack = new int[graph.size()];
    int count = 0;
    for (int root = 0; root < graph.size(); root++) {
      int depth = 0;
      if (pieceOf[root] < 0) {
        pieceOf[root] = count++;
        stack[depth++] = root;
      }
      while (depth > 0) {
        int vertex = stack[--depth];
        for (int arc = graph.first(vertex); arc < graph.first(vertex + 1); arc++) {
          if (pieceOf[graph.target(arc)] < 0) {
            pieceOf[graph.target(arc)] = pieceOf[root];
            stack[depth++] = graph.target(arc);
          }
        }
      }
    }
    return count;
  }
}
