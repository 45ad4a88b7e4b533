package dev.simkit.kernels.internal.check;

import dev.simkit.api.Histogram;
import dev.simkit.api.internal.Container;
import dev.simkit.api.internal.Containers;
import dev.simkit.api.internal.Immutables;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.state.LongQueue;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Reads the objects whose fields are closed, or say more about their past than about what they
 * hold.
 */
final class Contents {
  private Contents() {}

  /** Returns whether a value is compared with {@code equals}. */
  static boolean isLeaf(Object value) {
    return value instanceof Enum
        || (value.getClass().getClassLoader() == null
            && !(value instanceof Collection || value instanceof Map || value instanceof Optional)
            && !(value instanceof Class)
            && Immutables.isImmutable(value));
  }

  /** Returns a copy of an object that refers to no others, or null if it is of another kind. */
  static @Nullable Object flatCopy(Object object) {
    Class<?> type = object.getClass();
    if (type.isArray() && type.getComponentType().isPrimitive()) {
      int length = Array.getLength(object);
      Object copy = Array.newInstance(type.getComponentType(), length);
      System.arraycopy(object, 0, copy, 0, length);
      return copy;
    }
    if (object instanceof LongQueue queue) {
      long[] copy = new long[queue.size()];
      Arrays.setAll(copy, queue::get);
      return copy;
    }
    boolean printsItsValue =
        object instanceof Number
            || object instanceof CharSequence
            || object instanceof AtomicBoolean
            || object instanceof BitSet;
    return printsItsValue && Introspection.isClosed(type) ? object.toString() : null;
  }

  /** Returns what an array or collection holds, or null if the object is neither. */
  static @Nullable List<?> items(Object object) {
    if (object instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (object instanceof Container container && object instanceof Iterable) {
      List<Object> items = new ArrayList<>();
      Containers.forEachReference(container, items::add);
      return items;
    }
    if (object instanceof AtomicReference<?> reference) {
      return Arrays.asList(new Object[] {reference.get()});
    }
    boolean holder =
        object instanceof Collection || object instanceof Map || object instanceof Optional;
    return holder && Introspection.hasHiddenState(object.getClass())
        ? new ArrayList<>(Introspection.items(object))
        : null;
  }

  /**
   * Returns false for SimKit's bookkeeping, which an undo leaves in another but equivalent form.
   */
  static boolean isModelData(Field field) {
    Class<?> owner = field.getDeclaringClass();
    boolean histogramCounts = owner == Histogram.class && !field.getType().isPrimitive();
    boolean hashTable = field.getType().getName().startsWith("org.agrona");
    return owner != Container.class
        && !histogramCounts
        && !(hashTable && owner.getPackageName().equals(LongQueue.class.getPackageName()));
  }
}
