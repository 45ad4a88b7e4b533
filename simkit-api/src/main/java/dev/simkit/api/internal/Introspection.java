package dev.simkit.api.internal;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a model's objects from outside: their fields, and the items of the JDK's collections. */
public final class Introspection {
  private Introspection() {}

  /** Returns whether a class belongs to the JDK, whose fields cannot be read. */
  public static boolean isClosed(Class<?> type) {
    // The first test keeps the answer the same under --add-opens, which build tools often pass.
    return type.getClassLoader() == null
        || !type.getModule().isOpen(type.getPackageName(), Introspection.class.getModule());
  }

  /** Returns what a collection, map or optional holds. */
  public static Collection<?> items(Object holder) {
    if (holder instanceof Map<?, ?> map) {
      return Stream.concat(map.keySet().stream(), map.values().stream()).toList();
    }
    return holder instanceof Optional<?> maybe ? maybe.stream().toList() : (Collection<?>) holder;
  }

  public static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Returns the instance fields that a class and its open superclasses declare, by name and made
   * accessible. {@link LpCore}'s are left out.
   */
  public static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> c = type; c != LpCore.class && !isClosed(c); c = c.getSuperclass()) {
      for (Field field : c.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          fields.add(field);
        }
      }
    }
    fields.sort(Comparator.comparing(Field::getName));
    return List.copyOf(fields);
  }

  /** Returns whether a class is closed, or inherits from a closed class that may have state. */
  public static boolean hasHiddenState(Class<?> type) {
    Class<?> base = type;
    while (!isClosed(base)) {
      base = base.getSuperclass();
    }
    return base != Object.class && base != Record.class;
  }
}
