package dev.simkit.api.internal.object;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.Hashing;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an object is immutable, and hashes it alike in every JVM, unlike the {@code
 * hashCode} of records and enums. An object is immutable if neither it nor anything that it refers
 * to {@linkplain ClassDescription#canChange can change}, and it is in no cycle.
 *
 * <p>It remembers large collections and deep parts, so a chain that grows costs only its new links.
 */
public final class Values {
  /** To this depth it recurses, and remembers only what is costly. */
  private static final int SHALLOW = 8;

  private static final int MANY_ITEMS = 32;

  /** An object that a hash takes for another. */
  public interface StandIn {
    Object original();
  }

  /** For each object, its hash if it is immutable. */
  private @Nullable WeakIdentityMap<OptionalLong> known;

  private boolean metMutable;

  public boolean isImmutable(Object value) {
    ClassDescription type = ClassDescription.of(value);
    if (type.isConstant || type.canChange) {
      return type.isConstant;
    }
    visit(value, 0, false);
    return !takeMutable();
  }

  /** Returns the hash of a payload, which is 0 if and only if that is not immutable. */
  public int payloadHash(Object value) {
    int hash = (int) Hashing.extend(0, visit(value, 0, true));
    return takeMutable() ? 0 : hash == 0 ? 1 : hash;
  }

  /**
   * Returns a set's items, or a map's keys and then its values, in an order that is the same in
   * every JVM; or null if a key is mutable or null, or two that differ only in identity tie.
   */
  public @Nullable Object @Nullable [] inKeyOrder(Object table) {
    @Nullable Object[] items = JdkAdapter.itemsOf(table);
    int width = table instanceof Map ? 2 : 1;
    long[] order = new long[items.length / width];
    for (int i = 0; i < order.length; i++) {
      Object key = items[i * width];
      order[i] = (long) (key == null ? 0 : payloadHash(key)) << 32 | i;
    }
    Arrays.sort(order);
    @Nullable Object[] sorted = new Object[items.length];
    for (int i = 0; i < sorted.length; i++) {
      long place = order[i % order.length];
      if (place >> 32 == 0 || (i > 0 && i < order.length && place >> 32 == order[i - 1] >> 32)) {
        return null;
      }
      sorted[i] = items[(int) place * width + i / order.length];
    }
    return sorted;
  }

  /** The flag is written only when it changes, as this object has no cache line of its own. */
  private boolean takeMutable() {
    if (!metMutable) {
      return false;
    }
    metMutable = false;
    return true;
  }

  private long visit(@Nullable Object value, int depth, boolean hashes) {
    if (value == null || metMutable) {
      return 0;
    }
    ClassDescription type = ClassDescription.of(value);
    if (type.isConstant) {
      return hashes ? hashConstant(value, type) : 0;
    }
    if (type.canChange) {
      metMutable = true;
      return 0;
    }
    boolean costly = type.adapter != null && isCostly(value, type.adapter);
    return isFlat(type) || (depth < SHALLOW && !costly)
        ? combine(value, type, depth, hashes)
        : recall(value, depth);
  }

  private static boolean isFlat(ClassDescription type) {
    return type.adapter == null && type.references.isEmpty();
  }

  private static boolean isCostly(Object value, JdkAdapter adapter) {
    return adapter == JdkAdapter.WRAPPER
        || adapter == JdkAdapter.COMPARATOR
        || (value instanceof Collection<?> items
                ? items.size()
                : value instanceof Map<?, ?> map ? map.size() : 0)
            > MANY_ITEMS;
  }

  private long recall(Object value, int depth) {
    WeakIdentityMap<OptionalLong> memory = known == null ? new WeakIdentityMap<>() : known;
    known = memory;
    OptionalLong hash = memory.get(value);
    // Below the shallow levels, parts come first; so a plain object that is unknown is in a cycle.
    if (hash == null && (depth <= SHALLOW || ClassDescription.of(value).adapter != null)) {
      for (Object part :
          depth != SHALLOW
              ? List.of(value)
              : ObjectWalk.partsFirst(
                  value,
                  Values::referencesOf,
                  part -> isComposite(part) && memory.get(part) == null)) {
        long bits = combine(part, ClassDescription.of(part), depth, true);
        hash = takeMutable() ? OptionalLong.empty() : OptionalLong.of(bits);
        memory.put(part, hash);
      }
    }
    metMutable = hash == null || hash.isEmpty();
    return hash == null ? 0 : hash.orElse(0);
  }

  private static boolean isComposite(Object part) {
    ClassDescription type = ClassDescription.of(part);
    return !type.isConstant && !type.canChange && !isFlat(type);
  }

  private static @Nullable Object[] referencesOf(Object value) {
    ClassDescription type = ClassDescription.of(value);
    return type.adapter != null
        ? type.partsOf(value)
        : type.references.stream().map(field -> Introspection.read(field, value)).toArray();
  }

  private long hashConstant(Object value, ClassDescription type) {
    if (value instanceof Long || value instanceof Integer) {
      return ((Number) value).longValue();
    }
    if (value instanceof Double || value instanceof Float) {
      return Double.doubleToLongBits(((Number) value).doubleValue());
    }
    if (type.kind != ClassDescription.Kind.VALUE) {
      return value instanceof StandIn standIn ? visit(standIn.original(), 0, true) : type.nameHash;
    }
    return Hashing.extend(0, value instanceof Enum<?> item ? item.name() : value.toString());
  }

  private long combine(Object value, ClassDescription type, int depth, boolean hashes) {
    if (type.adapter == null) {
      return hashFields(value, type, depth, hashes);
    }
    @Nullable Object[] parts = type.partsOf(value);
    long hash = 0;
    for (int i = 0; i < parts.length; i++) {
      long part = visit(parts[i], depth + 1, hashes);
      // The order of a set or map differs between JVMs, so its items are summed.
      hash =
          type.adapter == JdkAdapter.MAP
              ? hash + Hashing.extend(part, visit(parts[++i], depth + 1, hashes))
              : type.adapter == JdkAdapter.SET
                  ? hash + Hashing.scramble(part)
                  : Hashing.extend(hash, part);
    }
    return type.adapter == JdkAdapter.COMPARATOR ? type.nameHash : hash;
  }

  private long hashFields(Object value, ClassDescription described, int depth, boolean hashes) {
    List<Field> fields = hashes ? described.fields : described.references;
    long hash = described.nameHash;
    try {
      for (int i = 0; i < fields.size(); i++) {
        Field field = fields.get(i);
        Class<?> type = field.getType();
        if (type == boolean.class) {
          hash = Hashing.extend(hash, field.getBoolean(value) ? 1 : 0);
        } else if (type == double.class || type == float.class) {
          hash = Hashing.extend(hash, Double.doubleToLongBits(field.getDouble(value)));
        } else if (type.isPrimitive()) {
          hash = Hashing.extend(hash, field.getLong(value));
        } else if (!hashes || !field.isAnnotationPresent(ReadOnly.class)) {
          hash = Hashing.extend(hash, visit(field.get(value), depth + 1, hashes));
        }
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return hash;
  }
}
