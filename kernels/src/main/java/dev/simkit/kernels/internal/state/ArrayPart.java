package dev.simkit.kernels.internal.state;

import dev.simkit.api.internal.Journal;
import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A plain array and its shadow copy. */
public final class ArrayPart extends StatePart {

  private final Object shadow;
  private final int length;

  ArrayPart(Object array) {
    super(array);
    length = Array.getLength(array);
    shadow = copyOf(array);
  }

  public static Object copyOf(Object array) {
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return copy;
  }

  @Override
  int compareNanos() {
    boolean vectorized = object instanceof long[] || object instanceof int[];
    return super.compareNanos() + (vectorized ? length / 8 : length);
  }

  @Override
  void logChanges(Journal journal, boolean logAll) {
    for (int i = 0; i < length; i++) {
      int skipped = logAll ? 0 : equalItemsFrom(i);
      if (skipped < 0) {
        return;
      }
      i += skipped;
      if (object instanceof Object[] items) {
        journal.addReference(number, i, ((Object[]) shadow)[i], items[i]);
      } else {
        journal.add(number, i, PrimitiveBits.ofItem(shadow, i));
      }
      System.arraycopy(object, i, shadow, i, 1);
    }
  }

  /** Returns the distance to the next difference, or -1. */
  private int equalItemsFrom(int from) {
    if (object instanceof long[] items) {
      return Arrays.mismatch(items, from, length, (long[]) shadow, from, length);
    }
    if (object instanceof int[] items) {
      return Arrays.mismatch(items, from, length, (int[]) shadow, from, length);
    }
    if (object instanceof Object[] items) {
      Object[] shadows = (Object[]) shadow;
      for (int i = from; i < length; i++) {
        if (items[i] != shadows[i]) {
          return i - from;
        }
      }
      return -1;
    }
    for (int i = from; i < length; i++) {
      if (PrimitiveBits.ofItem(object, i) != PrimitiveBits.ofItem(shadow, i)) {
        return i - from;
      }
    }
    return -1;
  }

  @Override
  void restore(int slot, long old) {
    restoreReference(slot, PrimitiveBits.boxed(object.getClass().getComponentType(), old));
  }

  @Override
  void restoreReference(int slot, @Nullable Object old) {
    Array.set(object, slot, old);
    Array.set(shadow, slot, old);
  }
}
