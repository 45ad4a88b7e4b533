package dev.simkit.api.internal;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a model's objects from outside: their fields, and the items of the JDK's collections. */
public final class Introspection {
  private Introspection() {}

  /**
   * Returns whether a class's fields cannot be read, as it belongs to the JDK or its module does
   * not open it.
   */
  public static boolean isClosed(Class<?> type) {
    // The first test keeps the answer the same under --add-opens, which build tools often pass.
    return type.getClassLoader() == null
        || !type.getModule().isOpen(type.getPackageName(), Introspection.class.getModule());
  }

  /** Returns the advice for a class that is closed only because its module does not open it. */
  public static Optional<String> adviceToOpen(Class<?> type) {
    for (Class<?> c = type; !JdkValues.isJdk(c) && !c.isArray(); c = c.getSuperclass()) {
      if (isClosed(c)) {
        return Optional.of(
            "add 'opens %s;' to the module-info.java of %s"
                .formatted(c.getPackageName(), c.getModule().getName()));
      }
    }
    return Optional.empty();
  }

  /** Makes a member of an open class accessible. A package need be open only to this module. */
  public static <T extends AccessibleObject> T accessible(T member) {
    member.setAccessible(true);
    return member;
  }

  /** Returns a class's name as its author writes it, such as {@code Port.Queue}. */
  public static String nameOf(Class<?> type) {
    return type.getName().substring(type.getName().lastIndexOf('.') + 1).replace('$', '.');
  }

  public static String nameOf(Field field) {
    return nameOf(field.getDeclaringClass()) + "." + field.getName();
  }

  /** Returns what a collection, map or optional holds. */
  public static Collection<?> items(Object holder) {
    if (holder instanceof Map<?, ?> map) {
      return Stream.concat(map.keySet().stream(), map.values().stream()).toList();
    }
    return holder instanceof Optional<?> maybe ? maybe.stream().toList() : (Collection<?>) holder;
  }

  /**
   * Returns the items in an order that is the same in every JVM, if a set's or map's keys are
   * immutable.
   */
  public static List<?> orderedItems(Object holder) {
    Collection<?> keys =
        holder instanceof Map<?, ?> map ? map.keySet() : holder instanceof Set<?> set ? set : null;
    if (keys == null
        || !keys.stream().allMatch(key -> key != null && Immutables.isImmutable(key))) {
      return new ArrayList<>(items(holder));
    }
    List<?> sorted =
        keys.stream()
            .map(key -> Map.entry(PayloadHash.of(key), key))
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();
    return holder instanceof Map<?, ?> map
        ? Stream.<Object>concat(sorted.stream(), sorted.stream().map(map::get)).toList()
        : sorted;
  }

  public static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void write(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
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
          fields.add(accessible(field));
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
