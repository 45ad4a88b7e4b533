package dev.simkit.kernels.internal.check;

import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.state.LongQueue;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Reads arrays, collections and the like by their contents. Their fields are either closed to
 * reflection, or can differ when the contents are equal, as a queue's capacity does.
 */
final class ObjectContents {
  private ObjectContents() {}

  /** Returns a copy of an object whose {@link ClassLayout} has the form {@code FLAT}. */
  static Object flatCopy(Object object) {
    if (object instanceof LongQueue queue) {
      long[] copy = new long[queue.size()];
      Arrays.setAll(copy, queue::get);
      return copy;
    }
    if (!object.getClass().isArray()) {
      return object.toString();
    }
    int length = Array.getLength(object);
    Object copy = Array.newInstance(object.getClass().getComponentType(), length);
    System.arraycopy(object, 0, copy, 0, length);
    return copy;
  }

  /**
   * Returns the items of an object whose {@link ClassLayout} has the form {@code ITEMS}.
   *
   * @param sorted whether a set or map must give them in the order that an equal one would
   */
  static List<?> items(Object object, boolean sorted) {
    if (object instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (object instanceof Container container) {
      List<Object> items = new ArrayList<>();
      Containers.forEachReference(container, items::add);
      return items;
    }
    if (object instanceof AtomicReference<?> reference) {
      return Arrays.asList(new Object[] {reference.get()});
    }
    return sorted
        ? Introspection.orderedItems(object)
        : new ArrayList<>(Introspection.items(object));
  }
}
