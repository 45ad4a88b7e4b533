package dev.simkit.kernels.internal.warp;

import dev.simkit.kernels.internal.queue.Calendar;
import dev.simkit.kernels.internal.queue.EventList;
import dev.simkit.kernels.internal.sync.VirtualTime;

/** Frees the history that is final, from the oldest record up to the first that may be undone. */
record FossilCollector(History history, Calendar pending, SafeZone zone) {

  /**
   * Collects. The worker must have read its mailboxes since it read GVT: it then holds every event
   * of that virtual time and of its safe zone, so those that it has run in their right order are
   * final too.
   */
  void collect(VirtualTime gvt) {
    while (history.size() > 0) {
      long record = history.oldest();
      Segment segment = history.segmentOf(record);
      long end = Math.min(history.next(), record - History.indexOf(record) + Segment.RECORDS);
      if (segment.latestTime < gvt.time()) {
        record = end; // the usual case, which looks at no record
      }
      while (record < end && isFossil(segment, History.indexOf(record), gvt)) {
        record++;
      }
      history.dropBefore(record);
      if (record < end) {
        return;
      }
    }
  }

  private boolean isFossil(Segment segment, int index, VirtualTime gvt) {
    if (gvt.isAfter(segment.events.time(index), segment.events.depth(index))
        || segment.isUndone(index)) {
      return true;
    }
    if (zone.isSpeculative(segment.events, index)) {
      return false;
    }
    int next = pending.peek();
    return next == EventList.NONE || segment.events.precedes(index, pending.events(), next);
  }
}
