package dev.simkit.api.internal;

import dev.simkit.api.ModelException;
import dev.simkit.api.ReadOnly;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hashes payloads alike in every JVM, unlike the {@code hashCode} of records and enums. */
public final class PayloadHash {
  private PayloadHash() {}

  /**
   * Returns a hash that is never 0.
   *
   * @throws ModelException if the payload is not immutable
   */
  public static int of(Object payload) {
    Object part = Immutables.mutablePart(payload, 0);
    if (part != null && ClassMutability.of(part).form() != ClassMutability.Form.MUTABLE) {
      throw new ModelException(
          "a payload must be immutable and nested at most %s deep, but %s is deeper; use List.of for a long sequence"
              .formatted(Immutables.MAX_NESTING, payload.getClass().getTypeName()));
    }
    Optional<String> advice =
        part == null ? Optional.empty() : Introspection.adviceToOpen(part.getClass());
    if (part != null && advice.isPresent()) {
      throw new ModelException(
          "the fields of a payload's %s cannot be read; %s"
              .formatted(part.getClass().getTypeName(), advice.get()));
    }
    if (part != null) {
      throw new ModelException(
          "a payload must be immutable, but %s %s; use a record of primitives, strings, records and List.of"
              .formatted(
                  payload.getClass().getTypeName(),
                  part == payload ? "is not" : "holds a " + part.getClass().getTypeName()));
    }
    int hash = (int) Hashing.extend(0, hash(payload));
    return hash == 0 ? 1 : hash;
  }

  private static long hash(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    ClassMutability kind = ClassMutability.of(value);
    return switch (kind.form()) {
      case VALUE -> hashValue(value);
      case COLLECTION -> hashItems(value);
      case FIELDS -> hashFields(kind, value);
      case OPAQUE, MUTABLE -> kind.nameHash();
    };
  }

  private static long hashValue(Object value) {
    if (value instanceof Long || value instanceof Integer) {
      return ((Number) value).longValue();
    }
    if (value instanceof Double || value instanceof Float) {
      return Double.doubleToLongBits(((Number) value).doubleValue());
    }
    return Hashing.extend(0, value instanceof Enum<?> item ? item.name() : value.toString());
  }

  private static long hashItems(Object collection) {
    long hash = 0;
    if (collection instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        hash += Hashing.extend(hash(entry.getKey()), hash(entry.getValue()));
      }
      return hash;
    }
    for (Object item : Introspection.items(collection)) {
      // A set's order differs between JVMs, so its items are summed.
      hash =
          collection instanceof Set
              ? hash + Hashing.scramble(hash(item))
              : Hashing.extend(hash, hash(item));
    }
    return hash;
  }

  private static long hashFields(ClassMutability kind, Object value) {
    long hash = kind.nameHash();
    try {
      for (int i = 0; i < kind.fields().size(); i++) {
        Field field = kind.fields().get(i);
        Class<?> type = field.getType();
        if (type == boolean.class) {
          hash = Hashing.extend(hash, field.getBoolean(value) ? 1 : 0);
        } else if (type == double.class || type == float.class) {
          hash = Hashing.extend(hash, Double.doubleToLongBits(field.getDouble(value)));
        } else if (type.isPrimitive()) {
          hash = Hashing.extend(hash, field.getLong(value));
        } else if (!field.isAnnotationPresent(ReadOnly.class)) {
          hash = Hashing.extend(hash, hash(field.get(value)));
        }
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return hash;
  }
}
