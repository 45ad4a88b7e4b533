package dev.simkit.networks.internal.graph;

import dev.simkit.api.InputException;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a list of edges from the other layouts that are rows of numbers too, where nothing says
 * that the first two columns are the ends.
 */
final class EdgeListLayout {
  private static final Pattern COUNT = Pattern.compile("\\d{1,9}");
  private static final Pattern ZERO = Pattern.compile("0(?:\\.0*)?");

  /** The ends are looked for among this many columns. */
  private static final int COLUMNS = 4;

  private static final int HASH_BITS = 24;

  /** Two columns look like the ends if they share at least this much of their values. */
  private static final double LEAST_OVERLAP = 0.2;

  private final GraphKind kind;

  /** The values of each column, by hash: a column of times may have millions. */
  private final List<BitSet> values = Stream.generate(BitSet::new).limit(COLUMNS).toList();

  private int rows;
  private int width;
  private boolean hasZeroDiagonal = true;

  EdgeListLayout(GraphKind kind) {
    this.kind = kind;
  }

  /**
   * Some formats begin with the numbers of nodes and of edges. Returns the nodes that such a first
   * row declares, or none if it is an edge.
   *
   * @param rest the rows below it, of which there are {@code count}
   */
  int[] declaredNodes(List<String> first, int count, Supplier<Stream<List<String>>> rest) {
    if (first.size() < 2 || count < 2 || !first.stream().allMatch(COUNT.asMatchPredicate())) {
      return new int[0];
    }
    int nodes = Integer.parseInt(first.get(0));
    int edges = Integer.parseInt(first.get(1));
    if (nodes == count
        && (first.size() == 2 || rest.get().map(List::size).distinct().count() > 1)
        && rest.get().mapToLong(List::size).sum() >= 2L * edges
        && (first.size() > 2 || rest.get().mapToLong(List::size).sum() == 2L * edges)
        && areNumberedUpTo(nodes, numbers(rest, first.size() == 2 ? Long.MAX_VALUE : 1))) {
      throw other("this seems to be METIS's format, with counts and then each node's neighbours");
    }
    if (first.size() == 3
        && nodes == edges
        && Integer.parseInt(first.get(2)) == count
        && areNumberedUpTo(nodes, numbers(rest, 2))) {
      throw other("this seems to be Matrix Market's format, with a first line of counts");
    }
    if (first.size() > 2 || edges != count) {
      return new int[0];
    }
    LongSummaryStatistics ends = numbers(rest, 2);
    if (!areNumberedUpTo(nodes, ends)) {
      return new int[0];
    }
    // As an edge it would have to join a node that no other row has, by a double coincidence.
    if (nodes > 2L * edges || edges <= ends.getMax()) {
      throw new InputException(
          "the first row may be an edge, or count the nodes and the edges; start it with # if it counts, or else give "
              + kind.option("1,2"));
    }
    int lowest = ends.getMin() == 0 ? 0 : 1;
    return IntStream.range(lowest, lowest + nodes).toArray();
  }

  /** Sums up the first cells of each row, with -1 for what is no whole number. */
  private static LongSummaryStatistics numbers(Supplier<Stream<List<String>>> rows, long cells) {
    return rows.get()
        .flatMap(row -> row.stream().limit(cells))
        .mapToLong(cell -> COUNT.matcher(cell).matches() ? Long.parseLong(cell) : -1)
        .summaryStatistics();
  }

  private static boolean areNumberedUpTo(int nodes, LongSummaryStatistics ends) {
    return ends.getMin() >= 0 && ends.getMax() < nodes + Math.min(1L, ends.getMin());
  }

  void add(List<String> cells) {
    hasZeroDiagonal =
        hasZeroDiagonal && rows < cells.size() && ZERO.matcher(cells.get(rows)).matches();
    rows++;
    width = cells.size();
    for (int column = 0; column < Math.min(COLUMNS, width); column++) {
      values
          .get(column)
          .set((cells.get(column).hashCode() * 0x9E3779B9) >>> (Integer.SIZE - HASH_BITS));
    }
  }

  /** Refuses the rows that were added, if they are more likely to be something else. */
  void check() {
    if (rows > 2
        && rows == width
        && (hasZeroDiagonal
            || (rows > 3
                && values.get(0).cardinality() <= 2
                && values.get(1).cardinality() <= 2))) {
      throw other("this is an adjacency matrix");
    }
    // The same nodes are at both ends of edges, whereas times and weights are of another kind.
    for (int column = 1; column + 1 < COLUMNS && values.get(0).cardinality() > 1; column++) {
      if (overlap(column) >= LEAST_OVERLAP
          && overlap(column) > 2 * overlap(0)
          && values.get(column).cardinality() > 1) {
        throw new InputException(
            "columns %s and %s look more like the ends of edges than the first two do; say which are, with %s or =1,2"
                .formatted(column + 1, column + 2, kind.option((column + 1) + "," + (column + 2))));
      }
    }
  }

  /** Returns the share of the values of a column and the next that are in both. */
  private double overlap(int column) {
    BitSet both = (BitSet) values.get(column).clone();
    both.and(values.get(column + 1));
    int either =
        values.get(column).cardinality()
            + values.get(column + 1).cardinality()
            - both.cardinality();
    return either == 0 ? 0 : (double) both.cardinality() / either;
  }

  private InputException other(String evidence) {
    return GraphFormats.other(
        evidence + " (if each row is an edge, give " + kind.option("1,2") + ")");
  }
}
