package dev.simkit.kernels.internal.check;

import dev.simkit.api.ReadOnly;
import dev.simkit.api.internal.ClassMutability;
import dev.simkit.api.internal.Introspection;
import dev.simkit.api.internal.LpCore;
import java.lang.reflect.Field;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reverses the hash-ordered sets and maps in the fields of the second build's LPs. Their order is
 * fixed within one JVM, so without this a model that depends on it would pass every comparison, and
 * then give another answer in another JVM.
 */
final class HashOrderReverser {
  private static final Set<Class<?>> HASHED =
      Set.of(HashSet.class, HashMap.class, IdentityHashMap.class);

  private final IdentityHashMap<Object, Object> reversed = new IdentityHashMap<>();
  private final IdentityHashMap<LpCore, Set<String>> fields = new IdentityHashMap<>();

  /** Returns whether something is a set or map of several items that promises no order. */
  static boolean isHashOrdered(@Nullable Object value) {
    int size =
        value instanceof Set<?> set ? set.size() : value instanceof Map<?, ?> map ? map.size() : 0;
    return value != null
        && size > 1
        && (ClassMutability.isFixedCollection(value) || HASHED.contains(value.getClass()));
  }

  void apply(LpCore duplicate) {
    for (Field field : Introspection.fieldsOf(duplicate.getClass())) {
      Object value = Introspection.read(field, duplicate);
      boolean replaceable = field.getType() == Set.class || field.getType() == Map.class;
      if (value != null && replaceable && isHashOrdered(value)) {
        try {
          field.set(duplicate, reversed.computeIfAbsent(value, HashOrderReverser::reverse));
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
        fields
            .computeIfAbsent(duplicate, lp -> new TreeSet<>())
            .add(FieldPath.nameOf(duplicate.getClass()) + "." + field.getName());
      }
    }
  }

  /** Returns a clause that names the fields of an LP that were reversed, or nothing. */
  String explanation(LpCore duplicate) {
    Set<String> names = fields.get(duplicate);
    return names == null
        ? ""
        : "; that build reverses the hash order of "
            + String.join(" and ", names)
            + ", so iterate over a List instead";
  }

  private static Object reverse(Object collection) {
    return collection instanceof Map<?, ?> map
        ? new ReversedMap<>(map)
        : new ReversedSet<>((Set<?>) collection);
  }

  @ReadOnly
  private static final class ReversedSet<T> extends AbstractSet<T> {
    private final Set<T> set;

    ReversedSet(Set<T> set) {
      this.set = set;
    }

    @Override
    public Iterator<T> iterator() {
      List<T> items = new ArrayList<>(set);
      Collections.reverse(items);
      return items.iterator();
    }

    @Override
    public boolean contains(Object item) {
      return set.contains(item);
    }

    @Override
    public int size() {
      return set.size();
    }
  }

  @ReadOnly
  private static final class ReversedMap<K, V> extends AbstractMap<K, V> {
    private final Map<K, V> map;

    ReversedMap(Map<K, V> map) {
      this.map = map;
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
      return new ReversedSet<>(map.entrySet());
    }

    @Override
    public @Nullable V get(Object key) {
      return map.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
      return map.containsKey(key);
    }
  }
}
