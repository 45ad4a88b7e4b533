package dev.simkit.kernels.internal.elp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventKey;
import java.util.Arrays;
import java.util.List;

/**
 * Decides whether an event may run while earlier ones are unfinished. Those are the <i>held</i>
 * events: the claimed ones, and those that the present search has skipped.
 *
 * <p>An event is safe if its LP holds none, and no held event can reach its LP by its time. That is
 * sound because every event still to come descends from a held event or from one in the queue, and
 * always follows its ancestor. The queue's events follow the candidate. A held event's descendants
 * get to another LP only over channels, as sends to oneself and timers stay where they are, so they
 * need at least the path lookahead. An arrival at the candidate's very time might win the tie, and
 * counts as reaching it. Over a path of no lookahead it is at least one level deeper than the held
 * event, so events of one time and depth on different LPs never hinder each other.
 *
 * <p>An LP's earliest held event stands for its later ones, which can reach nothing sooner.
 */
final class SafetyRule {
  private final PathLookahead table;
  private final long[] heldTimes;
  private final int[] heldDepths;

  // No held event is earlier than this.
  private long oldestTime = EventKey.NEVER;
  private int oldestDepth;

  SafetyRule(PathLookahead table, int lps) {
    this.table = table;
    heldTimes = new long[lps];
    heldDepths = new int[lps];
    Arrays.fill(heldTimes, EventKey.NEVER);
  }

  /** Starts a search, given the claimed batches, whose events are all that is held. */
  void begin(List<EventBatch> claimed) {
    oldestTime = EventKey.NEVER;
    for (int i = 0; i < claimed.size(); i++) {
      include(claimed.get(i).events(), 0);
    }
  }

  /** Holds an event, unless its LP holds one already; returns whether it did. */
  boolean hold(EventBlock events, int index) {
    int lp = events.target(index);
    if (heldTimes[lp] != EventKey.NEVER) {
      return false;
    }
    heldTimes[lp] = events.time(index);
    heldDepths[lp] = events.depth(index);
    include(events, index);
    return true;
  }

  void release(int lp) {
    heldTimes[lp] = EventKey.NEVER;
  }

  /** Returns whether an event is safe, given that every earlier unfinished event is held. */
  boolean isSafe(EventBlock events, int index) {
    int lp = events.target(index);
    if (heldTimes[lp] != EventKey.NEVER) {
      return false;
    }
    long time = events.time(index);
    int depth = events.depth(index);
    long slack = time - oldestTime;
    if (!reaches(table.leastTicksTo(lp), slack, depth > oldestDepth)) {
      return true;
    }
    PathLookahead.Row row = table.rowOf(lp);
    if (reaches(row.beyondTicks(), slack, depth > oldestDepth)) {
      return false;
    }
    for (int i = 0; i < row.sources().length && row.ticks()[i] <= slack; i++) {
      int source = row.sources()[i];
      if (reaches(row.ticks()[i], time - heldTimes[source], depth > heldDepths[source])) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether an effect can cross a path in time for an event that is a gap later. */
  private static boolean reaches(long pathTicks, long gapTicks, boolean eventIsDeeper) {
    return pathTicks < gapTicks || (pathTicks == gapTicks && (pathTicks > 0 || eventIsDeeper));
  }

  private void include(EventBlock events, int index) {
    long time = events.time(index);
    if (time < oldestTime || (time == oldestTime && events.depth(index) < oldestDepth)) {
      oldestTime = time;
      oldestDepth = events.depth(index);
    }
  }
}
