package dev.simkit.api.internal;

import dev.simkit.api.ReadOnly;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * What a class alone says about whether its objects can change.
 *
 * @param nameHash of the class's name
 * @param fields for the form {@code FIELDS}, all of them, by name
 * @param fieldsToCheck those of the fields whose declared type allows a mutable value
 */
public record ClassMutability(
    Form form, long nameHash, List<Field> fields, List<Field> fieldsToCheck) {
  private static final Set<Class<?>> VALUES =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          UUID.class);

  enum Form {
    /** A string, number, enum or the like. */
    VALUE,
    /** Marked read-only or known to be no state, so its contents are not inspected. */
    OPAQUE,
    /** A JDK collection or optional whose items cannot be replaced. */
    COLLECTION,
    /** An object whose fields are all final. */
    FIELDS,
    MUTABLE
  }

  private static final ClassValue<ClassMutability> CACHE =
      new ClassValue<>() {
        @Override
        protected ClassMutability computeValue(Class<?> type) {
          return inspect(type);
        }
      };

  static ClassMutability of(Object value) {
    return CACHE.get(value.getClass());
  }

  /** Returns whether a class is a string, number, enum or time, which {@code equals} compares. */
  public static boolean isPlainValue(Class<?> type) {
    return VALUES.contains(type)
        || JdkValues.isValue(type)
        || Enum.class.isAssignableFrom(type)
        || (!type.isArray() && type.getPackageName().equals("java.time"));
  }

  /** Returns whether an object is a JDK collection or optional whose items cannot be replaced. */
  public static boolean isFixedCollection(Object value) {
    return of(value).form == Form.COLLECTION;
  }

  /**
   * Returns whether an object is a record, or another of the model's whose fields are all final.
   */
  public static boolean hasOnlyFinalFields(Object value) {
    return of(value).form == Form.FIELDS;
  }

  /** Returns whether a field or its type alone rules out a reference to anything mutable. */
  public static boolean holdsOnlyImmutables(Field field) {
    Class<?> type = field.getType();
    return type.isPrimitive()
        || type.isEnum()
        || VALUES.contains(type)
        || field.isAnnotationPresent(ReadOnly.class);
  }

  private static ClassMutability inspect(Class<?> type) {
    long nameHash = type.isHidden() ? 0 : Hashing.extend(0, type.getName());
    Form form = formOf(type);
    List<Field> fields = form == Form.FIELDS ? Introspection.fieldsOf(type) : List.of();
    if (!fields.stream().allMatch(field -> Modifier.isFinal(field.getModifiers()))) {
      return new ClassMutability(Form.MUTABLE, nameHash, List.of(), List.of());
    }
    return new ClassMutability(
        form, nameHash, fields, fields.stream().filter(f -> !holdsOnlyImmutables(f)).toList());
  }

  private static Form formOf(Class<?> type) {
    if (type.isArray()) {
      return Form.MUTABLE;
    }
    if (isPlainValue(type)) {
      return Form.VALUE;
    }
    if (type == Class.class
        || JdkValues.isStateless(type)
        || type.isAnnotationPresent(ReadOnly.class)) {
      return Form.OPAQUE;
    }
    String name = type.getName();
    if (type == Optional.class
        || name.startsWith("java.util.ImmutableCollections$List")
        || name.startsWith("java.util.ImmutableCollections$SubList")
        || name.startsWith("java.util.ImmutableCollections$Set")
        || name.startsWith("java.util.ImmutableCollections$Map")
        || name.startsWith("java.util.Collections$Singleton")
        || name.startsWith("java.util.Collections$CopiesList")
        || name.startsWith("java.util.Collections$Empty")) {
      return Iterator.class.isAssignableFrom(type) ? Form.MUTABLE : Form.COLLECTION;
    }
    boolean stateful = Introspection.hasHiddenState(type) || LpCore.class.isAssignableFrom(type);
    return stateful ? Form.MUTABLE : Form.FIELDS;
  }
}
