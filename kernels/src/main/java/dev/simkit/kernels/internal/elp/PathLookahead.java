package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.partition.LookaheadPaths;
import dev.simkit.kernels.internal.partition.LookaheadPaths.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The path-lookahead table: the least time that an effect needs to get from one LP to another over
 * the declared channels. It is not square. An LP's row lists only the LPs nearest to it, with one
 * lower bound for all the rest, and is worked out when it is first asked for.
 */
final class PathLookahead {
  /** Rows narrow to keep a large model's table to this many entries, of 12 bytes each. */
  private static final int ENTRY_BUDGET = 1 << 21;

  private static final int MIN_WIDTH = 8;

  /**
   * The LPs that can reach one LP soonest, nearest first.
   *
   * @param beyondTicks a lower bound for every LP that is not listed, or {@link EventKey#NEVER}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Row(int[] sources, long[] ticks, long beyondTicks) {
    private Row(List<Path> nearest, long beyondTicks) {
      this(
          nearest.stream().mapToInt(Path::end).toArray(),
          nearest.stream().mapToLong(Path::ticks).toArray(),
          beyondTicks);
    }
  }

  private final Channels channels;
  private final ElpStatistics stats;
  private final int width;
  private final long allPairsTicks;
  private final long[] leastTicks;
  private final @Nullable Row[] rows;
  private final Row unconnected;
  private final LookaheadPaths paths;

  // The channels into an LP are a range of these two arrays, least lookahead first.
  private final int[] inputStarts;
  private final int[] inputSources;
  private final long[] inputTicks;

  PathLookahead(Channels channels, int maxWidth, ElpStatistics stats) {
    long start = System.nanoTime();
    int lps = channels.lps();
    this.channels = channels;
    this.stats = stats;
    width = Math.min(maxWidth, Math.max(MIN_WIDTH, ENTRY_BUDGET / Math.max(1, lps)));
    allPairsTicks =
        channels.hasAllPairs() ? channels.lookaheadOrAllPairs(Channels.NONE) : EventKey.NEVER;
    rows = new Row[lps];
    unconnected = new Row(List.of(), allPairsTicks);
    paths = new LookaheadPaths(lps);
    inputStarts = new int[lps + 1];
    inputSources = new int[channels.count()];
    inputTicks = new long[channels.count()];
    reverseChannels();
    leastTicks = new long[lps];
    Arrays.setAll(leastTicks, lp -> hasInputs(lp) ? inputTicks[inputStarts[lp]] : allPairsTicks);
    stats.tableNanos += System.nanoTime() - start;
  }

  private void reverseChannels() {
    int[] senders = new int[channels.count()];
    for (int lp = 0; lp < channels.lps(); lp++) {
      Arrays.fill(senders, channels.first(lp), channels.first(lp + 1), lp);
    }
    int[] order =
        IntStream.range(0, channels.count())
            .boxed()
            .sorted(
                Comparator.comparingInt(channels::target).thenComparingLong(channels::lookahead))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int input = 0; input < order.length; input++) {
      inputSources[input] = senders[order[input]];
      inputTicks[input] = channels.lookahead(order[input]);
      inputStarts[channels.target(order[input]) + 1]++;
    }
    for (int lp = 0; lp < channels.lps(); lp++) {
      inputStarts[lp + 1] += inputStarts[lp];
    }
  }

  private boolean hasInputs(int lp) {
    return inputStarts[lp] < inputStarts[lp + 1];
  }

  /** Returns the least lookahead from any other LP, without the cost of a row. */
  long leastTicksTo(int lp) {
    return leastTicks[lp];
  }

  Row rowOf(int lp) {
    Row row = rows[lp];
    if (row == null) {
      long start = System.nanoTime();
      row = hasInputs(lp) ? nearestTo(lp) : unconnected;
      rows[lp] = row;
      stats.tableNanos += System.nanoTime() - start;
    }
    return row;
  }

  /** Searches against the direction of the channels, until the row is full. */
  private Row nearestTo(int target) {
    List<Path> nearest = new ArrayList<>();
    followInputs(paths.startAt(target), target);
    for (Path path; (path = paths.next()) != null && path.ticks() < allPairsTicks; ) {
      if (nearest.size() == width) {
        return new Row(nearest, path.ticks());
      }
      nearest.add(path);
      followInputs(path, target);
    }
    return new Row(nearest, allPairsTicks);
  }

  private void followInputs(Path path, int target) {
    // A hub's nearest inputs overfill the row, even if one is the target, so the rest cannot count.
    int first = inputStarts[path.end()];
    int end = Math.min(inputStarts[path.end() + 1], first + width + 2);
    for (int input = first; input < end; input++) {
      if (inputSources[input] != target) {
        paths.extend(path, inputSources[input], inputTicks[input]);
      }
    }
  }
}
