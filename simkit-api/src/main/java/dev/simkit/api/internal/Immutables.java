package dev.simkit.api.internal;

import dev.simkit.api.ReadOnly;
import java.lang.reflect.Field;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Decides which values can never change.
 *
 * <p>Immutable are: strings, boxed primitives, enums, big numbers, {@code java.time} values, types
 * marked {@link ReadOnly}, the lists, sets, maps and optionals of {@code List.of} and its kin, and
 * objects whose fields are all final, such as records. What they hold must be immutable too.
 */
public final class Immutables {
  static final int MAX_NESTING = 200;

  private Immutables() {}

  /** Returns whether neither the value nor anything that it refers to can change. */
  public static boolean isImmutable(Object value) {
    return mutablePart(value, 0) == null;
  }

  /**
   * Returns whether a class is one of strings, numbers, enums or times, which {@code equals}
   * compares.
   */
  public static boolean isPlainValue(Class<?> type) {
    return ClassMutability.isPlainValue(type);
  }

  /** Returns whether a field or its type alone rules out a reference to anything mutable. */
  public static boolean holdsOnlyImmutables(Field field) {
    return ClassMutability.holdsOnlyImmutables(field);
  }

  /** Returns whether an object is a JDK collection or optional whose items cannot be replaced. */
  public static boolean isFixedCollection(Object value) {
    return ClassMutability.of(value).form() == ClassMutability.Form.COLLECTION;
  }

  /** Returns the first part of a value that can change or is nested too deep, or null. */
  static @Nullable Object mutablePart(@Nullable Object value, int nesting) {
    if (value == null) {
      return null;
    }
    ClassMutability shape = ClassMutability.of(value);
    if (shape.form() == ClassMutability.Form.MUTABLE || nesting > MAX_NESTING) {
      return value;
    }
    Object part = null;
    if (shape.form() == ClassMutability.Form.COLLECTION) {
      for (Iterator<?> items = Introspection.items(value).iterator();
          part == null && items.hasNext(); ) {
        part = mutablePart(items.next(), nesting + 1);
      }
    }
    for (int i = 0; part == null && i < shape.fieldsToCheck().size(); i++) {
      part = mutablePart(Introspection.read(shape.fieldsToCheck().get(i), value), nesting + 1);
    }
    return part;
  }
}
