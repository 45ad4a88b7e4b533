package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the partition that would have been fastest over a {@link LoadHistory}. A load that has
 * moved once wants a new partition for where it now is. One that keeps moving is better met by
 * cutting the model into more pieces than there are workers, and giving each worker some from
 * everywhere.
 */
final class MovingLoadSearch {
  private static final int PIECES_PER_PART = 8;

  /**
   * A load that has moved may well move again, so pieces are preferred if they are nearly as fast.
   */
  private static final double WORTH_OF_SPREADING = 0.1;

  /** Dealing takes time in proportion to the square of the pieces, for each worker. */
  private static final int MAX_PIECES = 512;

  private static final double TOLERANCE = 0.045;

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
    Candidate compact = rate(divide(recent, parts));
    int pieces = Math.min(PIECES_PER_PART * parts, Math.min(MAX_PIECES, channels.lps()));
    Candidate dealt = rate(deal(cut(pieces), pieces));
    return dealt.time < compact.time + WORTH_OF_SPREADING * compact.busiestEvents ? dealt : compact;
  }

  /**
   * Ranges of ids are exactly even, and need no search, so they are taken if they cut little
   * traffic.
   */
  private int[] cut(int pieces) {
    int[] ranges = Blocks.equal(channels.lps(), pieces);
    PartitionCosts costs = new PartitionCosts(channels, whole);
    Quality quality = Quality.of(channels, whole, ranges, pieces);
    double overhead =
        (double) quality.cutEvents() + costs.synchronisation(quality.cutLookaheadTicks());
    return overhead < TOLERANCE * (double) whole.events() ? ranges : divide(evenly(whole), pieces);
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

  private int[] divide(EventLoad load, int count) {
    if (channels.count() == 0) {
      return Blocks.weighted(load.lpEvents(), count);
    }
    Graph graph = new PartitionCosts(channels, load).graph();
    long heaviestVertex = IntStream.range(0, graph.size()).map(graph::weight).max().orElse(0);
    long limit =
        Math.max(
            heaviestVertex, (long) Math.ceil((double) graph.totalWeight / count * (1 + TOLERANCE)));
    return new Multilevel(1).divide(graph, count, limit).partOf;
  }

  /**
   * Gives each piece to the worker that has had least to do while it was busy. A load tends to move
   * along channels, so two neighbours also count as busy together, in as many windows to come.
   */
  private int[] deal(int[] pieceOf, int pieces) {
    List<long[]> windows = history.byPart(pieceOf, pieces);
    double[][] overlaps = overlaps(windows, pieceOf, pieces);
    int[] partOfPiece = new int[pieces];
    double[][] overlapWithPart = new double[parts][pieces];
    Set<Integer> left =
        IntStream.range(0, pieces).boxed().collect(Collectors.toCollection(TreeSet::new));
    while (!left.isEmpty()) {
      // The piece that is most tied to those already dealt, so that choices spread from one place.
      int piece =
          Collections.max(
              left,
              Comparator.<Integer>comparingDouble(
                      each -> Arrays.stream(overlapWithPart).mapToDouble(part -> part[each]).sum())
                  .thenComparingDouble(each -> overlaps[each][each]));
      int part =
          IntStream.range(0, parts)
              .boxed()
              .min(Comparator.comparingDouble(each -> overlapWithPart[each][piece]))
              .orElseThrow();
      left.remove(piece);
      partOfPiece[piece] = part;
      Arrays.setAll(
          overlapWithPart[part], other -> overlapWithPart[part][other] + overlaps[piece][other]);
    }
    return Arrays.stream(pieceOf).map(piece -> partOfPiece[piece]).toArray();
  }

  /** Pieces have equal numbers of LPs, since the load may move to any of them. */
  private static EventLoad evenly(EventLoad load) {
    long[] lpEvents = new long[load.lpEvents().length];
    Arrays.fill(lpEvents, load.events() / lpEvents.length);
    return new EventLoad(lpEvents, load.channelEvents(), load.spanTicks());
  }

  /** Returns, for each two pieces, the products of their events summed over the windows. */
  private double[][] overlaps(List<long[]> windows, int[] pieceOf, int pieces) {
    double[][] overlaps = new double[pieces][pieces];
    BitSet[] neighbours = Stream.generate(BitSet::new).limit(pieces).toArray(BitSet[]::new);
    for (int lp = 0; lp < pieceOf.length; lp++) {
      // Without channels, the ids are all that says which LPs are near each other.
      int next = channels.count() == 0 ? pieceOf[(lp + 1) % pieceOf.length] : pieceOf[lp];
      IntStream reached =
          IntStream.range(channels.first(lp), channels.first(lp + 1))
              .map(channel -> pieceOf[channels.target(channel)]);
      int own = pieceOf[lp];
      IntStream.concat(IntStream.of(next), reached)
          .forEach(
              other -> {
                neighbours[own].set(other);
                neighbours[other].set(own);
              });
    }
    double toCome =
        windows.stream()
            .mapToDouble(window -> Math.pow((double) Arrays.stream(window).max().orElse(0), 2))
            .sum();
    for (int one = 0; one < pieces; one++) {
      for (int other = 0; other < pieces; other++) {
        overlaps[one][other] = neighbours[one].get(other) ? toCome : 0;
        for (long[] window : windows) {
          overlaps[one][other] += (double) window[one] * (double) window[other];
        }
      }
    }
    return overlaps;
  }
}
