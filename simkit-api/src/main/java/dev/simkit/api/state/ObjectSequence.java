package dev.simkit.api.state;

import dev.simkit.api.internal.Container;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@link ObjectQueue} and {@link ObjectList} are made of: a ring with logged operations. */
final class ObjectSequence<T> extends Container implements Iterable<T> {
  // Slots from 0 up mean that the item at that index was replaced.
  private static final int ADDED = -1;
  private static final int REMOVED_FIRST = -2;
  private static final int REMOVED_LAST = -3;

  private @Nullable Object[] items = new Object[8];
  private int head;
  private int size;

  int size() {
    return size;
  }

  @SuppressWarnings("unchecked") // Only Ts are stored.
  T get(int index) {
    return (T) Objects.requireNonNull(items[place(Objects.checkIndex(index, size))]);
  }

  T first() {
    requireItem();
    return get(0);
  }

  void set(int index, T item) {
    saveReference(index, get(index), Objects.requireNonNull(item));
    items[place(index)] = item;
  }

  void add(T item) {
    if (size == items.length) {
      @Nullable Object[] wider = Arrays.copyOf(items, 2 * size);
      System.arraycopy(items, 0, wider, size, head);
      Arrays.fill(wider, 0, head, null);
      items = wider;
    }
    saveReference(ADDED, null, Objects.requireNonNull(item));
    items[place(size++)] = item;
  }

  T removeFirst() {
    T item = first();
    saveReference(REMOVED_FIRST, item, null);
    items[head] = null;
    head = place(1);
    size--;
    return item;
  }

  T removeLast() {
    requireItem();
    T item = get(size - 1);
    saveReference(REMOVED_LAST, item, null);
    items[place(--size)] = null;
    return item;
  }

  void clear() {
    while (size > 0) {
      removeLast();
    }
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < size;
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException("there are no more items");
        }
        return get(next++);
      }
    };
  }

  private void requireItem() {
    if (size == 0) {
      throw new NoSuchElementException("there are no items");
    }
  }

  private int place(int index) {
    return (head + index) & (items.length - 1);
  }

  @Override
  protected void restore(int slot, long old) {
    throw new IllegalStateException("only references are logged");
  }

  @Override
  protected void restoreReference(int slot, @Nullable Object old) {
    switch (slot) {
      case ADDED -> items[place(--size)] = null;
      case REMOVED_FIRST -> {
        head = place(-1);
        items[head] = old;
        size++;
      }
      case REMOVED_LAST -> items[place(size++)] = old;
      default -> items[place(slot)] = old;
    }
  }

  @Override
  protected void forEachReference(Consumer<Object> action) {
    forEach(action);
  }
}
