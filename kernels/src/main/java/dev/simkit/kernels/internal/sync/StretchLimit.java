package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Output;
import dev.simkit.kernels.internal.run.Horizon;
import dev.simkit.kernels.internal.run.Run;
import dev.simkit.kernels.internal.run.Timeline;

/**
 * Decides from each round where the stretch ends. GVT never passes {@link Timeline#until}, and
 * members make no work final beyond the {@link Horizon}. For a pause the horizon closes, a round
 * finds the latest event that cannot be undone, and the stretch goes on to just after that one.
 * Whoever completes a round owns it, and {@link Gvt} publishes both times.
 */
final class StretchLimit {
  private final Timeline timeline;
  private final Horizon horizon;

  StretchLimit(Run run) {
    timeline = run.timeline;
    horizon = run.horizon;
  }

  /**
   * Brings the end forward for an LP's request or a pause, and returns the next value of GVT.
   *
   * @param pauses whether this is the first round in which all members wait for a pause
   */
  VirtualTime advance(VirtualTime previous, RoundResult round, boolean pauses) {
    Output request = round.stop().endRequest();
    if (request != null && round.earliest().isAfter(request.time(), request.depth())) {
      timeline.requestEnd(request);
    }
    if (pauses) {
      // Members have gone on with the events at the previous value since they reported.
      timeline.stopBefore(
          EventKey.later(Math.max(previous.time(), round.stop().latestFinalTime()), 1));
    }
    return round.earliest().time() < until() || until() == EventKey.NEVER
        ? round.earliest()
        : new VirtualTime(until(), VirtualTime.START.depth());
  }

  long until() {
    return timeline.until();
  }

  long firstHorizon(int members) {
    return Math.min(until(), horizon.start(timeline.time(), members, System.nanoTime()));
  }

  long nextHorizon(VirtualTime gvt, long eventsRun) {
    return Math.min(until(), horizon.advance(gvt.time(), eventsRun, System.nanoTime()));
  }
}
