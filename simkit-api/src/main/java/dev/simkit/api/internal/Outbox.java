package dev.simkit.api.internal;

/**
 * The events that handlers have sent and the kernel has yet to route. Each event's tag is the index
 * of its channel in {@link Channels}, or {@link Channels#NONE}.
 */
public final class Outbox extends EventBlock {
  private int size;

  public Outbox(int capacity) {
    super(capacity);
  }

  public int size() {
    return size;
  }

  /** Forgets all but the first events. */
  public void truncate(int newSize) {
    size = newSize;
  }

  /** Adds a copy of an event. */
  public void append(EventBlock source, int index) {
    if (size == capacity()) {
      grow();
    }
    set(size++, source, index);
  }

  int claim() {
    return size++;
  }
}
