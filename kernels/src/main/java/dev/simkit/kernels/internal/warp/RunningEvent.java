package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.EventKey;
import dev.simkit.kernels.internal.run.Run;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Looks at a worker's running event from another thread, at no cost to the worker. Nothing orders
 * these reads, so they mean something only while the worker stays in one handler, in which it
 * changes none of this. The caller checks that with {@link #record} before and after.
 */
record RunningEvent(
    WarpContext context, int worker, History history, SafeZone zone, MessageRouter router) {
  /**
   * Returns the history record of the running event if that is speculative, or else {@link
   * History#NONE}.
   */
  long record() {
    long record = history.next();
    Segment segment = history.segmentOf(record);
    int index = History.indexOf(record);
    boolean open =
        segment != null
            && isLatestOfItsLp(record, segment)
            && zone.isSpeculative(segment.events, index);
    return open ? record : History.NONE;
  }

  /**
   * A record's number is that of the next one only while it is open. An unused one may name any LP.
   */
  private boolean isLatestOfItsLp(long record, Segment segment) {
    int lp = segment.events.target(History.indexOf(record));
    return context.workerOf[lp] == worker && context.warpLps[lp].lastRecord == record;
  }

  EventCopy event(long record) {
    return history.segmentOf(record).events.copy(History.indexOf(record));
  }

  /**
   * Returns whether the event would be undone if the worker read its mail: whether a message there
   * rolls back its LP, or an LP whose undone sends then do.
   */
  boolean isDoomed(long running) {
    Map<Integer, EventCopy> undoneFrom = new HashMap<>();
    Run.EventSink rollBack =
        (events, index) ->
            undoneFrom.merge(
                events.target(index),
                events.copy(index),
                (one, other) -> precedes(one, other) ? one : other);
    Predicate<EventCopy> isUndone =
        event ->
            undoneFrom.containsKey(event.target())
                && !precedes(event, undoneFrom.get(event.target()));
    router.forEachUnread(rollBack);
    for (long record = history.oldest(); record < running; record++) {
      Segment segment = history.segmentOf(record);
      int index = History.indexOf(record);
      if (!segment.isUndone(index) && isUndone.test(event(record))) {
        for (int sent = segment.firstSent(index); sent < segment.firstSent(index + 1); sent++) {
          rollBack.add(segment.sent, sent);
        }
      }
    }
    return isUndone.test(event(running));
  }

  private static boolean precedes(EventCopy one, EventCopy other) {
    return EventKey.compare(
            one.time(), one.rank(), one.serial(), other.time(), other.rank(), other.serial())
        < 0;
  }
}
