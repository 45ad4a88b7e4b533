package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.partition.LookaheadPaths;
import dev.simkit.kernels.internal.partition.LookaheadPaths.Path;
import java.util.Arrays;

/**
 * How long it takes, at least, for anything that another worker does to reach each LP: the shortest
 * path of lookahead from an LP that is not its own worker's.
 *
 * <p>No LP is further than its sender plus their channel's lookahead. So whatever caused an event
 * in the {@link SafeZone} was in the zone too, and undoing what lies beyond it never reaches in.
 */
final class SafeDistances {
  private final Channels channels;
  private final long[] ticks;
  private final LookaheadPaths paths;

  private SafeDistances(Channels channels, long atMostTicks) {
    this.channels = channels;
    paths = new LookaheadPaths(channels.lps());
    ticks = new long[channels.lps()];
    Arrays.fill(ticks, atMostTicks);
  }

  /** Returns each LP's distance, or {@link EventKey#NEVER} if no other worker can reach it. */
  static long[] of(Channels channels, int[] workerOf, int workers) {
    boolean anyToAny = channels.hasAllPairs() && workers > 1;
    long atMost = anyToAny ? channels.leastLookahead() : EventKey.NEVER;
    return new SafeDistances(channels, atMost).search(workerOf);
  }

  /** Searches from all the channels between workers at once. */
  private long[] search(int[] workerOf) {
    for (int lp = 0; lp < ticks.length; lp++) {
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        if (workerOf[channels.target(channel)] != workerOf[lp]) {
          int to = channels.target(channel);
          ticks[to] = Math.min(ticks[to], channels.lookahead(channel));
        }
      }
    }
    // Only the LPs that this improves enter the queue, and in a large model with many cuts those
    // are few.
    for (int lp = 0; lp < ticks.length; lp++) {
      followAll(lp);
    }
    for (Path next; (next = paths.next()) != null; ) {
      followAll(next.end());
    }
    return ticks;
  }

  private void followAll(int lp) {
    for (int channel = channels.first(lp);
        ticks[lp] != EventKey.NEVER && channel < channels.first(lp + 1);
        channel++) {
      int to = channels.target(channel);
      long distance = EventKey.later(ticks[lp], channels.lookahead(channel));
      if (distance < ticks[to]) {
        ticks[to] = distance;
        paths.extend(new Path(lp, ticks[lp]), to, channels.lookahead(channel));
      }
    }
  }
}
