package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import dev.simkit.api.internal.EventKey;
import java.util.Arrays;

/**
 * How well a partition divides a load.
 *
 * @param events the events of all parts
 * @param heaviestEvents the events of the busiest part
 * @param cutChannels the declared channels that join two parts
 * @param cutEvents the events sent on those
 * @param cutLookaheadTicks the least lookahead between two parts, or {@link EventKey#NEVER}
 */
public record Quality(
    int parts,
    long events,
    long heaviestEvents,
    int cutChannels,
    long cutEvents,
    long cutLookaheadTicks) {

  /** The events that a worker could run in the time of one exchange with another. */
  public static final double EVENTS_PER_EXCHANGE = 16;

  public static Quality of(Channels channels, EventLoad load, int[] partOf, int parts) {
    long[] partEvents = new long[parts];
    int cutChannels = 0;
    long cutEvents = 0;
    long lookahead = EventKey.NEVER;
    for (int lp = 0; lp < partOf.length; lp++) {
      partEvents[partOf[lp]] += load.lpEvents()[lp];
      if (channels.hasAllPairs() && partOf[lp] != partOf[0]) {
        lookahead = Math.min(lookahead, channels.lookaheadOrAllPairs(Channels.NONE));
      }
      for (int channel = channels.first(lp); channel < channels.first(lp + 1); channel++) {
        if (partOf[channels.target(channel)] != partOf[lp]) {
          cutChannels++;
          cutEvents += load.channelEvents()[channel];
          lookahead = Math.min(lookahead, channels.lookahead(channel));
        }
      }
    }
    long events = Arrays.stream(partEvents).sum();
    long heaviest = Arrays.stream(partEvents).max().orElse(0);
    return new Quality(parts, events, heaviest, cutChannels, cutEvents, lookahead);
  }

  /** Returns how far the busiest part is above the mean: 0.05 for 5%. */
  public double imbalance() {
    return events == 0 ? 0 : (double) heaviestEvents * parts / (double) events - 1;
  }

  public double cutShare() {
    return (double) cutEvents / (double) Math.max(1, events);
  }
}
