package dev.simkit.api.state;

import dev.simkit.api.internal.Container;
import java.util.Arrays;
import org.agrona.collections.Long2LongHashMap;

/**
 * The keys of a map, numbered densely from 0, so that the values can be a plain sequence. The
 * numbers depend only on the operations made, never on the hash table's size, which an undo does
 * not shrink; so iteration order is the same on every kernel.
 */
final class KeyIndex extends Container {
  static final int ABSENT = -1;
  private static final int ADDED = -1; // other slots mean: removed from that position

  private transient Long2LongHashMap positions = new Long2LongHashMap(ABSENT);
  private long[] keys = new long[8];
  private int size;

  /** Whether the table has failed to grow, after which it would never try again. */
  private transient boolean stunted;

  int size() {
    return size;
  }

  int find(long key) {
    return (int) positions.get(key);
  }

  long[] keys() {
    return Arrays.copyOf(keys, size);
  }

  /** Gives a new key the next position. */
  void add(long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
    }
    if (stunted) {
      rebuild();
    }
    save(ADDED, key);
    try {
      place(key, size++);
    } catch (OutOfMemoryError e) {
      stunted = true;
      throw e;
    }
  }

  /** Removes the key at a position; the last key takes its place. */
  void removeAt(int position) {
    long key = keys[position];
    save(position, key);
    place(keys[--size], position);
    positions.remove(key);
  }

  void clear() {
    while (size > 0) {
      removeAt(size - 1);
    }
  }

  private void place(long key, int position) {
    keys[position] = key;
    positions.put(key, position);
  }

  @Override
  protected void restore(int slot, long key) {
    if (slot == ADDED) {
      positions.remove(key);
      size--;
      return;
    }
    if (slot < size) {
      place(keys[slot], size);
    }
    size++;
    place(key, slot);
  }

  @Override
  protected void importTransient(long[] none) {
    rebuild();
  }

  private void rebuild() {
    Long2LongHashMap table = new Long2LongHashMap(ABSENT);
    for (int position = 0; position < size; position++) {
      table.put(keys[position], position);
    }
    positions = table;
    stunted = false;
  }
}
