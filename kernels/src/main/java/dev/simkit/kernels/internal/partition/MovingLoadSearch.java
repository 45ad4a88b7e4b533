package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the partition that would have been fastest over a {@link LoadHistory}. A load that has
 * moved once wants a new partition for where it now is. One that keeps moving is better met by
 * cutting the model into more pieces than there are workers, and giving each worker some from
 * everywhere.
 */
final class MovingLoadSearch {
  private static final List<Integer> PIECES_PER_PART = List.of(4, 8);
  private static final double TOLERANCE = 0.045;

  /** Pieces are balanced again when they are dealt out, so their own sizes matter less. */
  private static final double PIECE_TOLERANCE = 0.2;

  /**
   * A partition with its estimated time, in events.
   *
   * @param busiestEvents the part of that time that the busiest worker of each window takes
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Candidate(int[] partOf, double busiestEvents, double time) {}

  private final LoadHistory history;
  private final Channels channels;
  private final int parts;
  private final EventLoad recent;
  final EventLoad whole;

  MovingLoadSearch(LoadHistory history, Channels channels, EventLoad piloted, int parts) {
    this.history = history;
    this.channels = channels;
    this.parts = parts;
    recent = history.latest(Math.max(1, history.size() / 2), channels, piloted);
    whole = history.latest(history.size(), channels, piloted);
  }

  Candidate best() {
    Stream<int[]> dealt =
        PIECES_PER_PART.stream()
            .map(each -> each * parts)
            .filter(pieces -> pieces <= channels.lps())
            .map(this::deal);
    return Stream.concat(Stream.of(divide(recent, parts, TOLERANCE)), dealt)
        .map(this::rate)
        .min(Comparator.comparingDouble(Candidate::time))
        .orElseThrow();
  }

  Candidate rate(int[] partOf) {
    List<long[]> windows = history.byPart(partOf, parts);
    double events = (double) windows.stream().flatMapToLong(Arrays::stream).sum();
    double busiestShare =
        (double) windows.stream().mapToLong(each -> Arrays.stream(each).max().orElse(0)).sum()
            / Math.max(1, events);
    double busiest = busiestShare * (double) whole.events();
    Quality quality = Quality.of(channels, whole, partOf, parts);
    return new Candidate(
        partOf,
        busiest,
        new PartitionCosts(channels, whole).time(quality)
            - (double) quality.heaviestEvents()
            + busiest);
  }

  private int[] divide(EventLoad load, int count, double tolerance) {
    if (channels.count() == 0) {
      return Blocks.weighted(load.lpEvents(), count);
    }
    Graph graph = new PartitionCosts(channels, load).graph();
    long heaviestVertex = IntStream.range(0, graph.size()).map(graph::weight).max().orElse(0);
    long limit =
        Math.max(
            heaviestVertex, (long) Math.ceil((double) graph.totalWeight / count * (1 + tolerance)));
    return new Multilevel(1).divide(graph, count, limit).partOf;
  }

  /** Gives each piece, busiest first, to the worker that has had least to do while it was busy. */
  private int[] deal(int pieces) {
    int[] pieceOf = divide(whole.smoothed(), pieces, PIECE_TOLERANCE);
    List<long[]> windows = history.byPart(pieceOf, pieces);
    double[][] dealt = new double[parts][windows.size()];
    int[] partOfPiece = new int[pieces];
    Comparator<Integer> busiestFirst =
        Comparator.comparingLong(
            piece -> -windows.stream().mapToLong(window -> window[piece]).sum());
    for (int piece : IntStream.range(0, pieces).boxed().sorted(busiestFirst).toList()) {
      double[] own = windows.stream().mapToDouble(window -> (double) window[piece]).toArray();
      int part =
          IntStream.range(0, parts)
              .boxed()
              .min(Comparator.comparingDouble(each -> overlap(dealt[each], own)))
              .orElseThrow();
      partOfPiece[piece] = part;
      Arrays.setAll(dealt[part], window -> dealt[part][window] + own[window]);
    }
    return Arrays.stream(pieceOf).map(piece -> partOfPiece[piece]).toArray();
  }

  private static double overlap(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(window -> one[window] * other[window]).sum();
  }
}
