package dev.simkit.kernels.internal.partition;

import dev.simkit.api.internal.Channels;
import dev.simkit.kernels.internal.run.Run;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Where the events were during a stretch of a run.
 *
 * @param lpEvents the events that each LP ran
 * @param channelEvents the events sent on each declared channel
 * @param spanTicks the simulated length of the stretch, at least 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record EventLoad(long[] lpEvents, long[] channelEvents, long spanTicks) {
  /** Returns the guess for a model that has no pilot: each LP has an event in a mean lookahead. */
  static EventLoad uniform(Channels channels) {
    long[] lpEvents = new long[channels.lps()];
    Arrays.fill(lpEvents, 1);
    double meanLookahead =
        IntStream.range(0, channels.count()).mapToDouble(channels::lookahead).average().orElse(1);
    return new EventLoad(lpEvents, new long[channels.count()], Math.max(1, (long) meanLookahead));
  }

  /**
   * Returns the guess for a model that is too large for a pilot: its pending events recur at their
   * mean distance.
   */
  static EventLoad ofPending(Run run) {
    if (!run.isInitialized()) {
      run.initialize(run.pending::add);
    }
    long[] lpEvents = new long[run.lps().length];
    DoubleSummaryStatistics waits = new DoubleSummaryStatistics();
    run.pending.forEach(
        (events, index) -> {
          lpEvents[events.target(index)]++;
          waits.accept((double) (events.time(index) - run.timeline.time()));
        });
    return new EventLoad(
        lpEvents, new long[run.plan().channels().count()], Math.max(1, (long) waits.getAverage()));
  }

  /** Returns the same total, with three quarters of it spread evenly over the LPs. */
  EventLoad smoothed() {
    double mean = (double) events() / Math.max(1, lpEvents.length);
    long[] spread =
        Arrays.stream(lpEvents).map(own -> Math.round(((double) own + 3 * mean) / 4)).toArray();
    return new EventLoad(spread, channelEvents, spanTicks);
  }

  public long events() {
    return Arrays.stream(lpEvents).sum();
  }
}
