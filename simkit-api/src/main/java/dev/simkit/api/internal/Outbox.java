package dev.simkit.api.internal;

/**
 * The events that handlers have sent and the kernel has yet to route. Each event's tag is the index
 * of its channel in {@link Channels}, or {@link Channels#NONE}.
 */
public final class Outbox extends EventBlock {
  // Padded with ints, which keep their order. After EventBlock's references, JDK 25 would move
  // unused references to the front.
  int pad0, pad1, pad2, pad3, pad4, pad5, pad6, pad7, pad8, pad9;
  private int size;
  int t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, ta, tb, tc, td, te;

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
