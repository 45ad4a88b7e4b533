package dev.simkit.api.state;

import java.util.NoSuchElementException;

/**
 * A queue in which the item with the lowest priority comes first, and among equals the one that was
 * added first.
 *
 * @param <T> the items, which are never null
 */
public final class ObjectPriorityQueue<T> {
  // A binary heap, in three sequences that log their own writes.
  private final ObjectSequence<T> items = new ObjectSequence<>();
  private final LongQueue priorities = new LongQueue();
  private final LongQueue arrivals = new LongQueue();
  private long added;

  /** Makes an empty queue. */
  public ObjectPriorityQueue() {}

  /** Returns the number of items. */
  public int size() {
    return items.size();
  }

  /** Returns whether there are no items. */
  public boolean isEmpty() {
    return items.size() == 0;
  }

  /** Adds an item. */
  public void add(long priority, T item) {
    int hole = size();
    items.add(item);
    priorities.add(priority);
    arrivals.add(added);
    while (hole > 0 && priority < priorities.get((hole - 1) / 2)) {
      move((hole - 1) / 2, hole);
      hole = (hole - 1) / 2;
    }
    put(hole, item, priority, added++);
  }

  /**
   * Returns the first item.
   *
   * @throws NoSuchElementException if there is none
   */
  public T first() {
    return items.first();
  }

  /**
   * Returns the first item's priority.
   *
   * @throws NoSuchElementException if there is none
   */
  public long firstPriority() {
    return priorities.first();
  }

  /**
   * Removes and returns the first item.
   *
   * @throws NoSuchElementException if there is none
   */
  public T remove() {
    T first = first();
    int last = size() - 1;
    int hole = 0;
    for (int child = 1; child < last; child = 2 * hole + 1) {
      int earlier = child + 1 < last && precedes(child + 1, child) ? child + 1 : child;
      if (precedes(last, earlier)) {
        break;
      }
      move(earlier, hole);
      hole = earlier;
    }
    move(last, hole);
    items.removeLast();
    priorities.removeLast();
    arrivals.removeLast();
    return first;
  }

  /** Removes every item. */
  public void clear() {
    items.clear();
    priorities.clear();
    arrivals.clear();
  }

  private boolean precedes(int one, int other) {
    long priority = priorities.get(one);
    return priority < priorities.get(other)
        || (priority == priorities.get(other) && arrivals.get(one) < arrivals.get(other));
  }

  private void move(int from, int to) {
    put(to, items.get(from), priorities.get(from), arrivals.get(from));
  }

  private void put(int place, T item, long priority, long arrival) {
    items.set(place, item);
    priorities.set(place, priority);
    arrivals.set(place, arrival);
  }
}
