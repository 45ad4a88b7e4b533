package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.api.internal.EventCopy;
import dev.simkit.api.internal.EventKey;
import dev.simkit.api.internal.Lps;
import dev.simkit.kernels.internal.queue.EventSink;
import dev.simkit.kernels.internal.sync.MessageRouter;
import java.lang.invoke.VarHandle;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Looks at a worker's running event from another thread, at no cost to the worker. The reads race
 * with the worker, so they mean something only while it stays in one handler, in which it changes
 * none of this. As with a sequence lock, the caller checks that with {@link #record} before and
 * after, whose acquire fences keep the other reads between the two.
 */
record RunningEvent(
    WarpContext context, int worker, History history, SafeZone zone, MessageRouter router) {
  /**
   * Returns the history record of the running event if that is speculative, or else {@link
   * History#NONE}.
   */
  long record() {
    VarHandle.acquireFence(); // orders the reads that this validates before it
    long record = history.next();
    EventBlock events = events();
    // The history may be growing, so its own index might not fit this block.
    int index = History.indexIn(events, record);
    int lp = events.target(index);
    // An LP's tag is the number of the next record only while that is open. An unused one may name
    // any LP.
    boolean open =
        lp < context.workerOf.length
            && context.workerOf[lp] == worker
            && Lps.tag(context.run.lps()[lp]) == record
            && zone.isSpeculative(events, index);
    VarHandle.acquireFence(); // orders it before the reads that follow
    return open ? record : History.NONE;
  }

  private EventBlock events() {
    EventBlock events = history.events();
    VarHandle.acquireFence(); // with the fence in History.grow, a new block is seen whole
    return events;
  }

  EventCopy event(long record) {
    EventBlock events = events();
    return events.copy(History.indexIn(events, record));
  }

  /**
   * Returns whether the event would be undone if the worker read its mail: whether a message there
   * rolls back its LP, or an LP whose undone sends then do.
   */
  boolean isDoomed(long running) {
    Map<Integer, EventCopy> undoneFrom = new HashMap<>();
    EventSink rollBack =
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
    EventBlock antiMessage = new EventBlock(1);
    for (long record = history.oldest(); record < running; record++) {
      if (!history.isUndone(record) && isUndone.test(event(record))) {
        for (long send = history.firstSend(record); send < history.firstSend(record + 1); send++) {
          history.sends.writeAntiMessage(send, event(record).target(), antiMessage);
          rollBack.add(antiMessage, 0);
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
