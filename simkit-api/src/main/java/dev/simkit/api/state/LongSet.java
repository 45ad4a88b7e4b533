package dev.simkit.api.state;

/** A hash set of {@code long}s. */
public final class LongSet {
  private final KeyIndex index = new KeyIndex();

  /** Makes an empty set. */
  public LongSet() {}

  /** Returns the number of items. */
  public int size() {
    return index.size();
  }

  /** Returns whether there are no items. */
  public boolean isEmpty() {
    return index.size() == 0;
  }

  /** Returns whether an item is there. */
  public boolean contains(long item) {
    return index.find(item) != KeyIndex.ABSENT;
  }

  /** Adds an item, and returns whether it is new. */
  public boolean add(long item) {
    boolean isNew = !contains(item);
    if (isNew) {
      index.add(item);
    }
    return isNew;
  }

  /** Removes an item, and returns whether it was there. */
  public boolean remove(long item) {
    int position = index.find(item);
    if (position != KeyIndex.ABSENT) {
      index.removeAt(position);
    }
    return position != KeyIndex.ABSENT;
  }

  /** Removes every item. */
  public void clear() {
    index.clear();
  }

  /** Returns a copy of the items, in an order that is the same on every kernel and JVM. */
  public long[] toArray() {
    return index.keys();
  }
}
