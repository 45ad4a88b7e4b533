package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import java.util.Arrays;

/**
 * A model divided into parts.
 *
 * @param partOf each LP's part
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Assignment(ModelProfile profile, int[] partOf, int parts) {
  public static Assignment of(ModelProfile profile, Partitioning partitioning, int parts) {
    return new Assignment(profile, partitioning.assign(profile, parts), parts);
  }

  /** Returns the same with neighbouring parts merged, to make so many. */
  public Assignment mergedInto(int fewer) {
    return fewer == parts
        ? this
        : new Assignment(
            profile, Arrays.stream(partOf).map(part -> part * fewer / parts).toArray(), fewer);
  }

  /** Returns the least lookahead between two parts. It starts no pilot. */
  public long cutLookaheadTicks() {
    Channels channels = profile.plan().channels();
    return Quality.of(channels, EventLoad.uniform(channels), partOf, parts).cutLookaheadTicks();
  }

  public Quality quality() {
    return Quality.of(profile.plan().channels(), profile.load(), partOf, parts);
  }

  /** Returns about how many events a part can run before it may need to hear from another. */
  public double eventsPerWindow() {
    Quality quality = quality();
    double eventsPerTick = (double) quality.events() / (double) profile.load().spanTicks();
    return eventsPerTick * (double) quality.cutLookaheadTicks() / parts;
  }
}
