package dev.simkit.api.internal;

import dev.simkit.api.ReadOnly;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a value can ever change, by following its references. {@link ClassMutability}
 * says what can be known from a class alone.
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

  /** Returns whether a value's class alone shows that it is immutable. */
  public static boolean isImmutableByClass(Object value) {
    ClassMutability kind = ClassMutability.of(value);
    return kind.form() != ClassMutability.Form.MUTABLE
        && kind.form() != ClassMutability.Form.COLLECTION
        && kind.fieldsToCheck().isEmpty();
  }

  /** Returns whether a value's class alone shows that it can change. */
  public static boolean isMutableByClass(Object value) {
    return ClassMutability.of(value).form() == ClassMutability.Form.MUTABLE;
  }

  /** Returns the first part of a value that can change or is nested too deep, or null. */
  static @Nullable Object mutablePart(@Nullable Object value, int nesting) {
    if (value == null) {
      return null;
    }
    ClassMutability kind = ClassMutability.of(value);
    if (kind.form() == ClassMutability.Form.MUTABLE || nesting > MAX_NESTING) {
      return value;
    }
    Object part = null;
    if (kind.form() == ClassMutability.Form.COLLECTION) {
      for (Iterator<?> items = Introspection.items(value).iterator();
          part == null && items.hasNext(); ) {
        part = mutablePart(items.next(), nesting + 1);
      }
    }
    for (int i = 0; part == null && i < kind.fieldsToCheck().size(); i++) {
      part = mutablePart(Introspection.read(kind.fieldsToCheck().get(i), value), nesting + 1);
    }
    return part;
  }
}
