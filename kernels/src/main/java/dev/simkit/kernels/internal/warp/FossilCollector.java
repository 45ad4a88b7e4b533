package dev.simkit.kernels.internal.warp;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.sync.VirtualTime;

/** Frees the history that is final, from the oldest record up to the first that may be undone. */
record FossilCollector(History history, Calendar pending, SafeZone zone) {
  /**
   * Collects. The worker must have read its mailboxes since it read GVT and the clocks: it then
   * holds every event of that virtual time and of its safe zone, so those that it has run in their
   * right order are final too.
   */
  void collect(VirtualTime gvt) {
    long record = history.oldest();
    while (record < history.next() && history.latestTimeNear(record) < gvt.time()) {
      record = Math.min(history.next(), (record | (History.BLOCK - 1)) + 1);
    }
    while (record < history.next() && isFossil(record, gvt)) {
      record++;
    }
    history.dropBefore(record);
  }

  private boolean isFossil(long record, VirtualTime gvt) {
    EventBlock events = history.events();
    int index = history.indexOf(record);
    if (gvt.isAfter(events.time(index), events.depth(index)) || history.isUndone(record)) {
      return true;
    }
    if (zone.isSpeculative(events, index)) {
      return false;
    }
    int next = pending.peek();
    return next == EventList.NONE || events.precedes(index, pending.events(), next);
  }
}
