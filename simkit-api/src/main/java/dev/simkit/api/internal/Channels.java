package dev.simkit.api.internal;

import java.util.Arrays;

/**
 * A model's declared channels, immutable. They are numbered in order of sender and then receiver,
 * so an LP's outputs are a range of indices.
 */
public final class Channels {
  /** The index of no channel: a send to oneself, or one under the all-pairs declaration. */
  public static final int NONE = -1;

  /** The lookahead between two LPs that have no channel. */
  public static final long UNDECLARED = -1;

  private static final int LINEAR_SEARCH_LIMIT = 8;

  private final int[] starts;
  private final int[] targets;
  private final long[] lookaheads;
  private final long allPairs;

  /** Where several declarations cover a pair, the least lookahead holds. */
  Channels(int lps, ChannelList declared, long allPairsLookahead) {
    allPairs = declared.size() == 0 ? Math.max(0, allPairsLookahead) : allPairsLookahead;
    int[] ends = new int[lps + 1];
    long[] sorted = declared.sorted(ends);
    starts = new int[lps + 1];
    int[] to = new int[sorted.length];
    long[] ticks = new long[sorted.length];
    int count = 0;
    for (int lp = 0, next = 0; lp < lps; lp++) {
      for (; next < ends[lp]; next++) {
        int receiver = (int) (sorted[next] >> 32);
        if (receiver == lp) {
          continue;
        }
        if (count == starts[lp] || to[count - 1] != receiver) {
          to[count] = receiver;
          ticks[count++] = hasAllPairs() ? allPairs : Long.MAX_VALUE;
        }
        ticks[count - 1] = Math.min(ticks[count - 1], declared.lookahead((int) sorted[next]));
      }
      starts[lp + 1] = count;
    }
    targets = Arrays.copyOf(to, count);
    lookaheads = Arrays.copyOf(ticks, count);
  }

  public int lps() {
    return starts.length - 1;
  }

  /** Returns the number of pair-by-pair channels. */
  public int count() {
    return targets.length;
  }

  /** Returns the index of an LP's first output; its last is just before the next LP's first. */
  public int first(int lp) {
    return starts[lp];
  }

  public int target(int channel) {
    return targets[channel];
  }

  public long lookahead(int channel) {
    return lookaheads[channel];
  }

  /** Returns whether any LP may send to any other, as in a model that declares nothing. */
  public boolean hasAllPairs() {
    return allPairs != UNDECLARED;
  }

  /** Returns the least lookahead between any two LPs, or {@link EventKey#NEVER}. */
  public long leastLookahead() {
    long least = Arrays.stream(lookaheads).min().orElse(EventKey.NEVER);
    return hasAllPairs() ? Math.min(allPairs, least) : least;
  }

  /** Returns a channel's lookahead; for {@link #NONE}, that of all pairs or {@link #UNDECLARED}. */
  public long lookaheadOrAllPairs(int channel) {
    return channel == NONE ? allPairs : lookaheads[channel];
  }

  /** Returns the index of the channel declared for this pair, or {@link #NONE}. */
  public int find(int from, int to) {
    if (targets.length == 0) {
      return NONE;
    }
    int channel = starts[from];
    int end = starts[from + 1];
    if (end - channel > LINEAR_SEARCH_LIMIT) {
      return Math.max(NONE, Arrays.binarySearch(targets, channel, end, to));
    }
    while (channel < end) {
      if (targets[channel] == to) {
        return channel;
      }
      channel++;
    }
    return NONE;
  }
}
