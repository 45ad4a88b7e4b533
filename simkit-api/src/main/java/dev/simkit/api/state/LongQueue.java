package dev.simkit.api.state;

import dev.simkit.api.internal.Container;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Objects;

/** A first-in, first-out queue of {@code long}s that grows as needed. */
public final class LongQueue extends Container {
  // The log holds operations, not array positions, so growing needs no entry. Slots from 0 up
  // mean that the item at that index was replaced.
  private static final int ADDED = -1;
  private static final int REMOVED_FIRST = -2;
  private static final int REMOVED_LAST = -3;

  private long[] items = new long[8];
  private int head;
  private int size;

  /** Makes an empty queue. */
  public LongQueue() {}

  /** Returns the number of items. */
  public int size() {
    return size;
  }

  /** Returns whether there are no items. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds an item at the back. */
  public void add(long item) {
    if (size == items.length) {
      long[] wider = Arrays.copyOf(items, 2 * size);
      System.arraycopy(items, 0, wider, size, head);
      items = wider;
    }
    save(ADDED, 0);
    items[place(size++)] = item;
  }

  /** Returns the item this far from the front. */
  public long get(int index) {
    return items[place(Objects.checkIndex(index, size))];
  }

  /** Replaces the item this far from the front. */
  public void set(int index, long item) {
    save(index, get(index));
    items[place(index)] = item;
  }

  /**
   * Returns the item at the front.
   *
   * @throws NoSuchElementException if there is none
   */
  public long first() {
    requireItem();
    return items[head];
  }

  /**
   * Removes and returns the item at the front.
   *
   * @throws NoSuchElementException if there is none
   */
  public long remove() {
    long item = first();
    save(REMOVED_FIRST, item);
    head = place(1);
    size--;
    return item;
  }

  /**
   * Removes and returns the item at the back.
   *
   * @throws NoSuchElementException if there is none
   */
  public long removeLast() {
    requireItem();
    long item = items[place(size - 1)];
    save(REMOVED_LAST, item);
    size--;
    return item;
  }

  /** Removes every item. */
  public void clear() {
    while (size > 0) {
      removeLast();
    }
  }

  private void requireItem() {
    if (size == 0) {
      throw new NoSuchElementException("the queue is empty");
    }
  }

  private int place(int index) {
    return (head + index) & (items.length - 1);
  }

  @Override
  protected void restore(int slot, long old) {
    switch (slot) {
      case ADDED -> size--;
      case REMOVED_FIRST -> {
        head = place(-1);
        items[head] = old;
        size++;
      }
      case REMOVED_LAST -> items[place(size++)] = old;
      default -> items[place(slot)] = old;
    }
  }
}
