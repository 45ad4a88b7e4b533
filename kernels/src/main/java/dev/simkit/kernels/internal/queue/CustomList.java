package dev.simkit.kernels.internal.queue;

import dev.simkit.api.internal.EventBlock;
import dev.simkit.spi.CustomEventList;

/** A {@link CustomEventList}'s queue, with the storage for its events. */
final class CustomList implements EventList {
  private final Slots slots = new Slots();
  private final EventBlock events = slots.events;
  private final String name;
  private final CustomEventList.EventQueue queue;

  /** No event in the queue is earlier, unless the queue has passed one over. */
  private long floorTime;

  CustomList(CustomEventList list) {
    name = list.name();
    queue = list.create((event, other) -> events.precedes(event, events, other));
  }

  @Override
  public int size() {
    return slots.size();
  }

  @Override
  public EventBlock events() {
    return events;
  }

  @Override
  public void add(EventBlock source, int index) {
    long time = source.time(index);
    floorTime = Math.min(floorTime, time);
    queue.add(time, slots.store(source, index));
  }

  @Override
  public int peek() {
    return size() == 0 ? NONE : queue.first();
  }

  @Override
  public int poll() {
    if (size() == 0) {
      return NONE;
    }
    int slot = queue.removeFirst();
    if (events.time(slot) < floorTime) {
      throw new IllegalStateException(
          "the event list '%s' gave an event of time %s after one of time %s"
              .formatted(name, events.time(slot), floorTime));
    }
    floorTime = events.time(slot);
    slots.release(slot);
    return slot;
  }
}
